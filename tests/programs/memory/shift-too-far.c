int main() {
    int count = 65;
    printf("%d\n", 1 << count - 2 >> 63);   // out: -1
    printf("%d\n", 1 << count);             // default out: 2 // strict stuck: 65
}
// strict stuck-rule: SHL
