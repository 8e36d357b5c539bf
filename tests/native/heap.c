/* The edges of malloc and its family. */
int main() {
    printf("%d %d %d\n", malloc(-1) == NULL, malloc(1L << 60) == NULL, malloc(LONG_MIN) == NULL);
    perror("malloc");
    printf("%d %d\n", calloc(1L << 32, 1L << 32) == NULL, calloc(-1, 8) == NULL);
    printf("%d %d\n", malloc(0) != NULL, calloc(0, 8) != NULL);
    printf("%d\n", malloc(0) != malloc(0));
    free(NULL);

    long *words = calloc(3, 8);
    printf("%ld %ld\n", words[0], words[2]);
    for (long count = 1; count <= 300; count++) {
        words = reallocarray(words, count, 8);
        words[count - 1] = count * count;
    }
    printf("%d %d\n", realloc(words, -1) == NULL, reallocarray(words, 1L << 62, 4) == NULL);
    printf("%ld %ld\n", words[0], words[299]);
    words = realloc(words, 16);
    printf("%ld\n", words[1]);
    printf("%d\n", realloc(words, 0) == NULL);

    words = realloc(NULL, 8);
    words[0] = 5;
    printf("%ld %d\n", words[0], realloc(NULL, 0) != NULL);
    return 0;
}
