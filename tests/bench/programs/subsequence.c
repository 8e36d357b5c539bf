/* Dynamic programming, written as C-- has it: no op= and no initialisers. */
#include "both.h"

long longest(long *a, long *b, long n) {
    long *above;
    long *row;
    long *held;
    long i, j;
    above = calloc(n + 1, 8);
    row = calloc(n + 1, 8);
    for (i = 0; i < n; i = i + 1) {
        for (j = 1; j <= n; j = j + 1) {
            if (a[i] == b[j - 1]) row[j] = above[j - 1] + 1;
            else if (above[j] > row[j - 1]) row[j] = above[j];
            else row[j] = row[j - 1];
        }
        held = above;
        above = row;
        row = held;
    }
    return above[n];
}

int main() {
    long *a;
    long *b;
    long i, n, seed;
    n = 3500;
    a = malloc(n * 8);
    b = malloc(n * 8);
    seed = 1;
    for (i = 0; i < n; i = i + 1) {
        seed = seed * 16807 % 2147483647;
        a[i] = seed % 20;
        b[i] = seed % 19;
    }
    printf("%ld\n", longest(a, b, n));
    return 0;
}
