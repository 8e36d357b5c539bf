/* All of ctype.h, on all of its domain. */
int main() {
    for (long c = -128; c < 256; c++) {
        printf("%ld: %d %d %d %d", c, isalnum(c), isalpha(c), isascii(c), isblank(c));
        printf(" %d %d %d %d", iscntrl(c), isdigit(c), isgraph(c), islower(c));
        printf(" %d %d %d %d", isprint(c), ispunct(c), isspace(c), isupper(c));
        printf(" %d %d %d %d\n", isxdigit(c), toascii(c), tolower(c), toupper(c));
    }
    printf("%d %d %d\n", toupper('a' + 256), tolower(-1000), isascii(1000));
    printf("%d\n", isdigit(0x100000000 + '5'));
    return 0;
}
