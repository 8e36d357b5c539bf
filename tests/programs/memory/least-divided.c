int main() {
    int least = 1 << 63;
    printf("%ld\n", least / -1);   // default out: -9223372036854775808 // strict stuck:
}
// strict stuck-rule: DIV
