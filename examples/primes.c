/* The primes up to a limit, by the sieve of Eratosthenes.
 *
 *     pmc-run primes.c 50
 */

/* Gives an array whose word n is 1 if n has a smaller factor. */
int* sieve(int limit) {
    int* composite = calloc(limit + 1, QSIZE);
    if (composite == NULL) throw TooLarge(limit);
    for (int n = 2; n * n <= limit; n++) {
        if (composite[n]) continue;
        for (int multiple = n * n; multiple <= limit; multiple += n) composite[multiple] = 1;
    }
    return composite;
}

int main(int argc, char** argv) {
    int limit = argc == 2 ? atol(argv[1]) : 0;
    if (limit < 2) {
        fprintf(stderr, "usage: %s LIMIT, which is 2 or more\n", argv[0]);
        return 2;
    }
    int* composite = sieve(limit);
    printf("2");
    for (int n = 3; n <= limit; n++)
        if (!composite[n]) printf(" %ld", n);
    printf("\n");
    free(composite);
    return 0;
}
