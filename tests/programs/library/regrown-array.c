/* What a large block loses when it shrinks is fresh when it grows again, and so is its slack. */
int main() {
    int *array = malloc(8 * 1020);
    memset(array, 1, 8 * 1020);
    array = realloc(array, 8 * 1010);
    array = realloc(array, 8 * 1011);
    printf("%lx\n", array[1009]); // out: 101010101010101
    printf("%lx\n", array[1010]); // default out: 0 // strict stuck: undefined
    printf("%lx\n", array[1012]); // default out: 0
}
