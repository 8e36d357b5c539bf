/* Functions that few programs call. */
int main() {
    printf("%d %d %d %d\n", ffs(0), ffs(40), ffs(-2147483648), ffsl(0x10000000000));
    printf("%d\n", getpagesize());
    char *text = strdup("abc");
    explicit_bzero(text + 1, 1);
    puts(text);
    fputc_unlocked('x', stdout);
    printf(" %d\n", fgetc_unlocked(stdin));

    long status = 0;
    if (vfork() == 0) _Exit(5);
    wait(&status);
    return status >> 8;
}
