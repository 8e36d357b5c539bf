/* A program's own names hide the predefined ones. */
int EOF = 5, stdin = 6;
int abs(int x) { return 7; }
int main() {
    int NULL = 8, puts = 9;
    printf("%d %d %d %d %d\n", EOF, stdin, abs(-1), NULL, puts); // out: 5 6 7 8 9
}
