/* A large block grows and shrinks by single words, and keeps its contents. */
int main() {
    int *array = NULL, *old, sum = 0;
    for (int i = 0; i < 3000; i++) {
        array = realloc(array, 8 * (i + 1));
        array[i] = i;
    }
    for (int i = 2999; i >= 1000; i--) {
        sum += array[i];
        array = realloc(array, 8 * i);
    }
    printf("%ld\n", sum); // out: 3999000
    array = realloc(old = array, 8 * 1001);
    return *old; // stuck: freed
}
