// options: --max-memory 1M
int main() {
    for (int i = 0; i < 30; i++) free(malloc(100000));
    puts("freed memory does not count");   // out: freed memory does not count
    while (1) malloc(100000);              // budget: 1048576
}
