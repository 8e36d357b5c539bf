int total = 1;
int order(int *a, int *b) { return *a - *b; }
int main(int argc, char **argv) {
    int *cells = malloc(16);
    qsort(cells, 2, 8, order);
    free(cells);
    try { throw Stop(argc && 2); } catch (Stop n) { total += n; }
    while (1) break;
    return puts("hi");
}
