int main() {
    int x = 1 << 63, count = -1;
    x >>= count;            // strict stuck: -1
    printf("%ld\n", x);     // default out: -1
}
// strict stuck-rule: SHR
