/* Each call has its own cells, and a deeper call can reach them. */
void count(int depth, int* total) {
    int mine = 0;
    if (depth > 0) { count(depth - 1, &mine); count(depth - 1, &mine); }
    *total += mine + 1;
}
int parameter(int n) { int* p = &n; *p += 1; return n; }
int main() {
    int total = 0;
    count(4, &total);
    printf("%d %d\n", total, parameter(1) + parameter(10));   // out: 31 13
}
