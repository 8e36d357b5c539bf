// options: --max-steps 100
int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }   // budget: 100
int main() { return fib(15); }
