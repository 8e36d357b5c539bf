// skip: traced
int down(int n) { return n == 0 ? 0 : 1 + down(n - 1); }
int main() { printf("%d\n", down(1000000)); }   // out: 1000000
