/* The buffer cannot change under a byte that was put back, and no input is lost by trying. */
// options: --sandbox
// in: abc
int main() {
    getchar();
    ungetc('x', stdin);
    printf("%d\n", setvbuf(stdin, NULL, _IONBF, 0)); // out: -1
    for (int c; (c = getchar()) != EOF;) putchar(c); // out: xbc
    return 0;
}
