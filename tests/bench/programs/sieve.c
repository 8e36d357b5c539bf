/* Nested loops on one array. */
#include "both.h"

long count_primes(long *is_prime, long limit) {
    for (long i = 1; i <= limit; i++) is_prime[i] = 1;
    long count = 0;
    for (long i = 2; i <= limit; i++) {
        if (is_prime[i]) {
            count++;
            for (long j = i + i; j <= limit; j += i) is_prime[j] = 0;
        }
    }
    return count;
}

int main() {
    long limit = 50000;
    long *is_prime = malloc((limit + 1) * 8);
    long total = 0;
    for (long round = 0; round < 300; round++) total += count_primes(is_prime, limit);
    printf("%ld\n", total);
    return 0;
}
