/* Variables, constants, strings and indexing. */
int global = 4;
int main() {
    char wide = 0x123456789;
    printf("%ld %lx\n", global, wide);                       // out: 4 123456789
    printf("%d %d %d %d\n", 017, 0x1F, 10ul, '\377');        // out: 15 31 10 255
    printf("%d %d\n", "ab" == "a" "b", "ab" == "abc");       // out: 1 0
    printf("%d %d\n", main == &main, puts == &puts);         // out: 1 1
    int* t = malloc(24);
    *t = 10; *(t + 8) = 11; *(t + 16) = 12;
    printf("%d %d %d\n", t[0], t[2], (t + 16)[-1]);          // out: 10 12 11
    printf("%c\n", "01234567abcdefg"[1] & BYTE);             // out: a
}
// rules: VAR CST STR IDX
