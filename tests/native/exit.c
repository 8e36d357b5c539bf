/* What atexit was given runs last first, also what is added meanwhile. */
long turn;

void counted() { printf("turn %ld\n", turn++); }
void late() { puts("late"); }
void adds() { atexit(late); }

int main() {
    for (long i = 0; i < 20; i++) atexit(i == 10 ? adds : counted);
    fputs("left open\n", fdopen(2, "w"));
    exit(256 + 7);
}
