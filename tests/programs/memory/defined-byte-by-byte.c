/* Only the bytes that are used have to be defined. */
int main() {
    char* s = malloc(16);
    *s = (*s & ~BYTE) | 'A';
    int word = *s;
    printf("%d %c\n", word & BYTE, word);               // out: 65 A
    printf("%d\n", (word << 56) >> 56);                 // out: 65
    int n;
    sscanf("-12", "%d", &n);
    printf("%d %ld\n", n, n & WORD);                    // out: -12 65524
    memcpy(s + 8, s, 8);
    printf("%d\n", s[1] & BYTE);                        // out: 65
    printf("%d\n", s[1] & WORD);                        // default out: 65 // strict stuck: undefined
}
