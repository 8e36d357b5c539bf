// options: --max-steps 1K
int main() {
    puts("flushed");   // out: flushed
    while (1) {}       // budget: --max-steps
}
