/* Recursion: calls and little else. */
#include "both.h"

long fibonacci(long n) {
    if (n < 2) return n;
    return fibonacci(n - 1) + fibonacci(n - 2);
}

int main() {
    printf("%ld\n", fibonacci(35));
    return 0;
}
