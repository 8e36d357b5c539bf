/* A callback may take fewer parameters than it is given, and may throw through the library. */
int always_equal() { return 0; }
int refuse(int* a, int* b) { throw Refused(*a + *b); }
int main() {
    int* t = malloc(16);
    t[0] = 2; t[1] = 1;
    printf("%d\n", bsearch(t, t, 1, 8, always_equal) == t);   // out: 1
    try {
        qsort(t, 2, 8, refuse);
        puts("not reached");
    } catch (Refused sum) {
        printf("%d\n", sum);                                  // out: 3
    }
}
// rules: CALL_LIB TRY_CAUGHT
