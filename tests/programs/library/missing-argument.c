/* A missing argument is 0, or undefined; a surplus one is ignored. */
int main() {
    printf("%d\n", 1, 2); // out: 1
    printf("%d %s\n");    // default out: 0 (null) // strict stuck: argument 2 of printf
}
