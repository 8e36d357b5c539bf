/* An element's undefined bytes move with it. */
int by_key(int *a, int *b) { return *a - *b; }

int main() {
    int *pairs = malloc(32);
    pairs[0] = 2;
    pairs[1] = 20;
    pairs[2] = 1;
    qsort(pairs, 2, 16, by_key);
    printf("%d %d %d\n", pairs[0], pairs[2], pairs[3]); // out: 1 2 20
    printf("%d\n", pairs[1]);                           // default out: 0 // strict stuck: undefined
}
