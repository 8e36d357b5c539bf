/* Nested loops on arrays of arrays. */
#include "both.h"

long **make(long n, long seed) {
    long **rows = malloc(n * 8);
    for (long i = 0; i < n; i++) {
        rows[i] = malloc(n * 8);
        for (long j = 0; j < n; j++) rows[i][j] = (i * seed + j) % 10;
    }
    return rows;
}

void multiply(long **product, long **a, long **b, long n) {
    for (long i = 0; i < n; i++) {
        for (long j = 0; j < n; j++) {
            long sum = 0;
            for (long k = 0; k < n; k++) sum += a[i][k] * b[k][j];
            product[i][j] = sum;
        }
    }
}

int main() {
    long n = 120;
    long **a = make(n, 3);
    long **b = make(n, 7);
    long **product = make(n, 0);
    long total = 0;
    for (long round = 0; round < 20; round++) {
        multiply(product, a, b, n);
        total += product[round][round];
    }
    printf("%ld\n", total);
    return 0;
}
