void compare(int a, int b) {
    printf("%d %d %d %d %d %d\n", a == b, a != b, a < b, a <= b, a > b, a >= b);
}
int main() {
    compare(1, 1);                          // out: 1 0 0 1 0 1
    compare(-1, 1);                         // out: 0 1 1 1 0 0
    compare(1 << 32, 0);                    // out: 0 1 0 0 1 1
    /* Their difference wraps, and must not be what is looked at. */
    compare(1 << 63, 0x7fffffffffffffff);   // out: 0 1 1 1 0 0
}
// rules: EQ_TRUE EQ_FALSE LT_TRUE LT_FALSE LE_TRUE LE_FALSE
