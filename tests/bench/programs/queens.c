/* Backtracking over global arrays, with && in conditions. */
#include "both.h"

long size;
long *columns;
long *rising;
long *falling;

long place(long row) {
    if (row == size) return 1;
    long found = 0;
    for (long column = 0; column < size; column++) {
        if (!columns[column] && !rising[row + column] && !falling[row - column + size]) {
            columns[column] = rising[row + column] = falling[row - column + size] = 1;
            found += place(row + 1);
            columns[column] = rising[row + column] = falling[row - column + size] = 0;
        }
    }
    return found;
}

int main() {
    size = 12;
    columns = calloc(size, 8);
    rising = calloc(2 * size, 8);
    falling = calloc(2 * size, 8);
    printf("%ld\n", place(0));
    return 0;
}
