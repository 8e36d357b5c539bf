/* A large block grows and shrinks by single words without being copied, and still moves. */
// skip: strict traced
int main() {
    int *array = NULL, *old, fresh = 0, sum = 0;
    for (int i = 0; i < 200000; i++) {
        array = realloc(array, 8 * (i + 1));
        fresh |= array[i] | array[i + 1];
        array[i] = i;
    }
    for (int i = 199999; i >= 1000; i--) {
        sum += array[i];
        array = realloc(old = array, 8 * i);
        fresh |= array[i];
    }
    printf("%ld %ld\n", sum, fresh); // out: 19999400500 0
    return *old;                     // stuck: freed
}
