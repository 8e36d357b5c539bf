/* ungetc fails on a stream that cannot be read, and leaves its output and position alone. */
// options: --sandbox
int main() {
    putchar('a');
    int result = ungetc('x', stdout);
    fflush(stdout);
    int near = ftell(stdout) <= 1;
    setvbuf(stdout, NULL, _IONBF, 0);
    printf(" %d %d\n", result, near); // out: a -1 1
    return 0;
}
