/* Functions as values: a comparison for qsort, and a fold. */
#include "both.h"

int ascending(long *a, long *b) { return *a < *b ? -1 : *a > *b; }
long mix(long sum, long n) { return (sum * 3 + n) % 1000003; }

long fold(FUNCTION(step), long *numbers, long count) {
    long result = 0;
    for (long i = 0; i < count; i++) result = step(result, numbers[i]);
    return result;
}

int main() {
    long count = 300000;
    long *numbers = malloc(count * 8);
    long seed = 1;
    for (long i = 0; i < count; i++) numbers[i] = seed = seed * 16807 % 2147483647;
    qsort(numbers, count, 8, ascending);
    long total = 0;
    for (long round = 0; round < 15; round++) total += fold(mix, numbers, count);
    printf("%ld\n", total);
    return 0;
}
