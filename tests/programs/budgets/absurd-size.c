int main() {
    printf("%d %d\n", malloc(1 << 50), malloc(-1));   // out: 0 0
}
