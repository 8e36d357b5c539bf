/* The break moves by what is asked. Nothing is printed meanwhile: glibc's malloc moves it too. */
int main() {
    char *start = sbrk(0);
    long *first = sbrk(16);
    first[1] = 42;
    long are_adjacent = first == start;
    long sum = 0;
    for (long i = 1; i < 20000; i++) {
        long *cell = sbrk(16);
        if (cell != start + 16 * i) are_adjacent = false;
        cell[1] = i;
    }
    for (long i = 0; i < 20000; i++) sum += first[2 * i + 1];
    char *top = sbrk(-16 * 19999);
    char *lowered = sbrk(0);
    long is_set = brk(start + 48) == 0;
    are_adjacent = are_adjacent && is_set && sbrk(0) == start + 48;
    long absurd = sbrk(0x3000000000000000);
    printf("%ld %ld %ld %ld %ld %ld\n", are_adjacent, sum, top - start, lowered - start, first[1],
           absurd);
    return 0;
}
