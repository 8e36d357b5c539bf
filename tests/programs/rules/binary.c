int main() {
    int most = 0x7fffffffffffffff, seven = 7, two = 2;
    printf("%ld\n", most + 1);                                       // out: -9223372036854775808
    printf("%ld %ld\n", -most - two, most * two);                    // out: 9223372036854775807 -2
    printf("%d %d %d\n", -seven / two, seven / -two, -seven / -two); // out: -3 -3 3
    printf("%d %d %d\n", -seven % two, seven % -two, -seven % -two); // out: -1 1 -1
    printf("%d %d\n", -seven / 4, -seven % 4);                       // out: -1 -3
    printf("%ld %ld\n", most / 0x100000000, most % 0x100000001);     // out: 2147483647 2147483648
    printf("%d %d %ld\n", -seven >> 1, -seven >> 63, most >> 62);    // out: -4 -1 1
    printf("%lx %d\n", seven << 62, seven << 0);                     // out: c000000000000000 7
    printf("%d %d %d\n", -seven & 12, seven | 8, seven ^ -1);        // out: 8 15 -8
}
// rules: MUL ADD SUB DIV MOD SHL SHR AND IOR XOR
