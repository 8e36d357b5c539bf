/* A word may stick out of its block, if the outside bytes go back as they came. */
int main() {
    char* s = malloc(3);
    *s = (*s & ~BYTE) | 'o';
    *(s + 1) &= ~BYTE;
    *(s + 1) |= 'k';
    *(s + 2) &= ~BYTE;
    printf("%s %d %d\n", s, *(s + 2) & BYTE, *("a" + 1) & BYTE);   // out: ok 0 0
}
