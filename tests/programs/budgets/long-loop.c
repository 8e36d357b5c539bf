/* A turn leaves nothing behind, not even a cell whose address was taken. */
// options: --max-memory 1M
// skip: traced
int main() {
    int sum = 0;
    for (int i = 0; i < 300000; i++) { int x = i; int* p = &x; sum += *p; }
    printf("%ld\n", sum);   // out: 44999850000
}
