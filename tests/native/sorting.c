/* qsort and bsearch make glibc's comparisons, in glibc's order. */
char *array;

int by_letter(char *a, char *b) {
    printf("%.2s%.2s@%ld ", a, b, b - array);
    return (*a & BYTE) - (*b & BYTE);
}

int by_word(long *a, long *b) { return *a - *b; }
int by_sign(long *a, long *b, long sign) { return sign * (*a - *b); }

/* An element is a letter, then a mark that shows whether equal ones kept their order. */
void sort_and_search(long count, long size) {
    array = calloc(count, size);
    for (long i = 0; i < count; i++) {
        memset(array + i * size, '0' + i, size);
        memset(array + i * size, 'a' + rand() % 8, 1);
    }
    qsort(array, count, size, by_letter);
    fwrite(array, size, count, stdout);
    for (char *key = "a?d?h?z?"; *key & BYTE; key += 2) {
        char *found = bsearch(key, array, count, size, by_letter);
        printf("%ld\n", found ? found - array : -1);
    }
    free(array);
}

int main() {
    for (long count = 0; count < 20; count++) {
        sort_and_search(count, 3);
        sort_and_search(count, 4);
        sort_and_search(count, 8);
        sort_and_search(count, 32);
        sort_and_search(count, 40);
    }

    /* The comparator's result is an int, so a difference of 1 << 32 is none. */
    long *words = malloc(6 * 8);
    for (long i = 0; i < 6; i++) words[i] = ((6 - i) << 32) + i % 2;
    qsort(words, 6, 8, by_word);
    for (long i = 0; i < 6; i++) printf("%lx\n", words[i]);
    qsort_r(words, 6, 8, by_sign, -1);
    for (long i = 0; i < 6; i++) printf("%lx\n", words[i]);

    char *names = malloc(18);
    memcpy(names, "pear\0\0apple\0fig\0\0", 18);
    qsort(names, 3, 6, strcmp);
    printf("%s %s %s\n", names, names + 6, names + 12);
    qsort(NULL, 0, 8, by_word);
    return 0;
}
