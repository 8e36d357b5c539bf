/* Pointer chasing: a hash table with long chains. */
#include "both.h"

#define BUCKETS 509
#define KEY 0
#define COUNT 1
#define NEXT 2

long *find(long **table, long key) {
    long *entry = table[key % BUCKETS];
    while (entry && entry[KEY] != key) entry = entry[NEXT];
    if (entry) return entry;
    entry = malloc(24);
    entry[KEY] = key;
    entry[COUNT] = 0;
    entry[NEXT] = table[key % BUCKETS];
    table[key % BUCKETS] = entry;
    return entry;
}

int main() {
    long **table = calloc(BUCKETS, 8);
    long seed = 1;
    long total = 0;
    for (long i = 0; i < 1500000; i++) {
        seed = seed * 16807 % 2147483647;
        long *entry = find(table, seed % 10000);
        total += ++entry[COUNT];
    }
    printf("%ld\n", total);
    return 0;
}
