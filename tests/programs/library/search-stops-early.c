/* A search or a comparison uses no byte past the one that decides it. */
int main() {
    char *text = malloc(16);
    memcpy(text, "12,ab", 5);
    printf("%d %d %d\n", atoi(text), strchr(text, ',') - text, strcspn(text, "a")); // out: 12 2 3
    printf("%d %d\n", strcmp(text, "13"), memcmp(text, "12,b........", 12));        // out: -1 -1
    printf("%d %d\n", strstr(text, "ab") - text, memchr(text, 'b', 99) - text);     // out: 3 4
    printf("%d\n", strchr(text, 'z')); // default out: 0 // strict stuck: undefined
}
