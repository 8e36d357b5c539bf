int x = 1;
int main() {
    /* An initialiser sees the earlier names, and not its own. */
    int x = x + 1, y = x * 10;
    int* first = &x;
    int x = x + y;
    printf("%d %d %d\n", *first, y, x);   // out: 2 20 22
    printf("%d\n", first == &x);          // out: 0
    for (int i = 0; i < 2; i++) {
        int x = x + i;
        printf("%d\n", x);                // out: 22 // out: 23
    }
}
// rules: LOCAL_0 LOCAL_1
