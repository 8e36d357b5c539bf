int main() {
    int x = 5;
    int least = 1 << 63;
    printf("%ld %ld %ld\n", -x, ~x, +x);                     // out: -5 -6 5
    printf("%d %d %d\n", -least == least, !x, !!least);      // out: 1 0 1
    int* p = &x;
    int** q = &p;
    **q = 6;
    printf("%d %d\n", x, *&x);                               // out: 6 6
    /* An address is only computed, so it need not be valid. */
    int* null = 0;
    printf("%ld %ld %ld\n", &*null, &null[3], &p[-2] - p);   // out: 0 24 -16
}
// rules: NEG NOT VAR_ADDR IDX_ADDR PTR_ADDR PTR
