int twice(int f, int x) { return f(f(x)); }
int square(int x) { return x * x; }
int falls_off() { 7; }
int bare() { 7; return; }
int by_value(int x) { x = 99; return x; }
int even(int n) { return n == 0 ? 1 : odd(n - 1); }
int odd(int n) { return n == 0 ? 0 : even(n - 1); }
int digits(int a, int b, int c, int d, int e, int f, int g, int h, int i) {
    return ((((((((a * 10 + b) * 10 + c) * 10 + d) * 10 + e) * 10 + f) * 10 + g) * 10 + h) * 10) + i;
}
int main() {
    int x = 1;
    printf("%d %d\n", twice(square, 3), twice(&labs, -4));   // out: 81 4
    printf("%d %d\n", falls_off(), bare());                  // out: 0 0
    printf("%d %d\n", x, by_value(x));                       // out: 1 99
    printf("%d %d\n", even(10), odd(10));                    // out: 1 0
    printf("%d\n", digits(1, 2, 3, 4, 5, 6, digits(0, 0, 0, 0, 0, 0, 0, 0, 7), 8, 9)); // out: 123456789
    int f = square;
    printf("%d %d\n", x, f(5, x++, x++));                    // out: 3 25
}
// rules: CALL CALL_LIB RETURN_NONE RETURN_SOME
