/* abort loses what is buffered, and runs nothing that atexit was given. */
void never() { fputs("never\n", stderr); }

int main() {
    atexit(never);
    puts("flushed");
    fflush(stdout);
    puts("lost");
    abort();
}
