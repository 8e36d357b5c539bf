// p + 1 is a byte on; p[1] is a word on.
int main() {
    int x = 7;
    int* p = malloc(16);
    p[0] = 0x434241;
    p[1] = &x;
    int* q = p + 1;
    printf("%x %c\n", *q, *q & BYTE);
    *p[1] = 8;
    printf("x=%d\n", x);
    free(p);
}
