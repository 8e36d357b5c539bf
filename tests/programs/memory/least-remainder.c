int main() {
    int least = 1 << 63, divisor = -1;
    printf("%ld\n", least % divisor);   // default out: 0 // strict stuck:
}
// strict stuck-rule: MOD
