/* Arguments run last first, so each line shows what the place holds afterwards, then the result. */
int main() {
    int x = 5;
    printf("%d %d\n", x, x++);           // out: 6 5
    printf("%d %d\n", x, ++x);           // out: 7 7
    printf("%d %d\n", x, x--);           // out: 6 7
    printf("%d %d\n", x, --x);           // out: 5 5
    /* The carry must leave the low byte. */
    int* t = malloc(16);
    t[1] = 255;
    printf("%d %d\n", t[1], t[1]++);     // out: 256 255
    printf("%d %d\n", t[1], --t[1]);     // out: 255 255
    printf("%d %d\n", t[1], ++t[1]);     // out: 256 256
    printf("%d %d\n", t[1], t[1]--);     // out: 255 256
    int* p = &t[1];
    printf("%d %d\n", *p, (*p)++);       // out: 256 255
    printf("%d %d\n", *p, --*p);         // out: 255 255
    printf("%d %d\n", *p, ++*p);         // out: 256 256
    printf("%d %d\n", *p, (*p)--);       // out: 255 256
    p++;
    printf("%d\n", p - t);               // out: 9
}
// rules: VAR_POST_INC VAR_POST_DEC VAR_PRE_INC VAR_PRE_DEC
// rules: IDX_POST_INC IDX_POST_DEC IDX_PRE_INC IDX_PRE_DEC
// rules: PTR_POST_INC PTR_POST_DEC PTR_PRE_INC PTR_PRE_DEC
