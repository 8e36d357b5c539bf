/* A large block grows and shrinks by single words, keeps its contents, and still moves. */
// skip: strict
int main() {
    int *array = NULL, *old, fresh = 0, sum = 0;
    for (int i = 0; i < 3000; i++) {
        array = realloc(array, 8 * (i + 1));
        fresh |= array[i] | array[i + 1];
        array[i] = i;
    }
    for (int i = 2999; i >= 1000; i--) {
        sum += array[i];
        array = realloc(old = array, 8 * i);
        fresh |= array[i];
    }
    printf("%ld %ld\n", sum, fresh); // out: 3999000 0
    return *old;                     // stuck: freed
}
