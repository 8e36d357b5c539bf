int sum(int count, ...) {
    int* ap;
    va_start(ap);
    int total = 0;
    while (count--) total += va_arg(ap);
    return total;
}
int apart(...) {
    int* a; int* b;
    va_start(a); va_start(b);
    va_arg(a);
    int inner = sum(2, 100, 200);
    return inner + 10 * va_arg(a) + va_arg(b);
}
int main() {
    printf("%d %d\n", sum(0), sum(8, 1, 2, 3, 4, 5, 6, 7, 8));   // out: 0 36
    printf("%d\n", apart(1, 2));                                 // out: 321
    assert(1 << 32);
    try assert(0); catch (AssertionFailure where) puts(where);   // out: builtins.c:19
}
// rules: VA_START VA_ARG ASSERT_TRUE ASSERT_FALSE
