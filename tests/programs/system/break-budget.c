/* The break counts against the memory budget. */
// options: --max-memory 1M
int main() {
    printf("%d\n", sbrk(-1)); // out: -1
    for (;;) sbrk(10000);     // budget: --max-memory
}
