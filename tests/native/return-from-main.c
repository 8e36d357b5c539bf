/* Returning from main is a call of exit. */
void goodbye() { puts("goodbye"); }

int main() {
    atexit(goodbye);
    return 3;
}
