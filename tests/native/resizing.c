/* A block keeps its bytes through small and large changes of size, in both directions. */
int main() {
    char *block = NULL, *pattern = malloc(40000);
    for (long i = 0; i < 40000; i++) memset(pattern + i, rand(), 1);
    long size = 0, faults = 0;
    for (long turn = 0; turn < 3000; turn++) {
        long wanted = size + rand() % 41 - 20;
        if (turn % 100 == 0 || wanted < 1) wanted = 1 + rand() % (turn % 200 ? 600 : 30000);
        block = realloc(block, wanted);
        if (wanted > size) memcpy(block + size, pattern + size, wanted - size);
        size = wanted;
        faults += memcmp(block, pattern, size) != 0;
    }
    printf("%ld %ld\n", size, faults);
    free(block);
    free(pattern);
    return 0;
}
