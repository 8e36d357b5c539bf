/* The array may vanish under qsort. */
int *array;

int reckless(int *a, int *b) {
    free(array);
    return 0;
}

int main() {
    array = calloc(2, 8);
    qsort(array, 2, 8, reckless); // stuck: freed
}
