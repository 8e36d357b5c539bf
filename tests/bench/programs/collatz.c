/* Arithmetic and branches on local variables. */
#include "both.h"

int main() {
    long longest = 0;
    for (long start = 1; start < 200000; start++) {
        long n = start;
        long steps = 0;
        while (n != 1) {
            if (n % 2 == 0) n = n / 2;
            else n = 3 * n + 1;
            steps++;
        }
        if (steps > longest) longest = steps;
    }
    printf("%ld\n", longest);
    return 0;
}
