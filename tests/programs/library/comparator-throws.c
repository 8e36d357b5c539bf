/* An exception leaves qsort and bsearch at once, and the array keeps its elements. */
int calls;

int impatient(int *a, int *b) {
    if (++calls % 3 == 0) throw Tired(calls);
    return *a - *b;
}

int main() {
    int *array = malloc(64);
    for (int i = 0; i < 8; i++) array[i] = 8 - i;
    try qsort(array, 8, 8, impatient);
    catch (Tired n) printf("%d %d\n", n, calls); // out: 3 3
    for (int i = 0; i < 8; i++) printf("%d", array[i]);
    puts(""); // out: 78564321
    int key = 0;
    try bsearch(&key, array, 8, 8, impatient);
    catch (Tired n) printf("%d %d\n", n, calls); // out: 6 6
}
