/* Sorting in place: short loops and hard branches. */
#include "both.h"

void sort(long *a, long low, long high) {
    if (low >= high) return;
    long pivot = a[high];
    long i = low;
    long j = high;
    while (i <= j) {
        while (a[i] < pivot) i++;
        while (a[j] > pivot) j--;
        if (i <= j) {
            long held = a[i];
            a[i] = a[j];
            a[j] = held;
            i++;
            j--;
        }
    }
    sort(a, low, j);
    sort(a, i, high);
}

int main() {
    long count = 700000;
    long *a = malloc(count * 8);
    long seed = 1;
    for (long i = 0; i < count; i++) a[i] = seed = seed * 16807 % 2147483647;
    sort(a, 0, count - 1);
    printf("%ld %ld\n", a[0], a[count / 2]);
    return 0;
}
