/* A copy moves undefined bytes without using them. */
int main() {
    int *from = malloc(16), *to = calloc(2, 8);
    from[0] = 5;
    memcpy(to, from, 16);
    to = realloc(to, 32);
    printf("%d\n", to[0]); // out: 5
    printf("%d\n", to[1]); // default out: 0 // strict stuck: undefined
}
