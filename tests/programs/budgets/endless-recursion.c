// skip: traced
int forever(int n) { return forever(n + 1) + 1; }   // budget: --max-depth
int main() { return forever(0); }
// report: forever
// report: more ...
// report: main
