/* A block that grows moves. One that shrinks stays, as in glibc, unless the run is strict. */
int main() {
    int *old = calloc(2, 8);
    *old = 7;
    realloc(old, 8);
    printf("%d\n", *old); // default out: 7 // strict stuck: freed
    realloc(old, 16);
    return *old; // default stuck: freed
}
