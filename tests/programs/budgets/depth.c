// options: --max-depth 50
int down(int n) { return n == 0 ? 0 : 1 + down(n - 1); }   // budget: 50
int main() {
    /* That makes 50 calls nested in main. */
    printf("%d\n", down(49));   // out: 49
    down(50);
}
