/* Formatted output. */
#include "both.h"

int main() {
    for (long i = 0; i < 1000000; i++)
        printf("%7ld %s %ld %04lx%c\n", i, i % 2 ? "odd" : "even", i * i, i % 65536, 'a' + i % 26);
    return 0;
}
