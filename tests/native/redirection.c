/* The standard streams are variables, and can be reopened. */
int main() {
    char *line = malloc(64);
    void *screen = stdout;
    stdout = fopen("aside", "w");
    printf("%d ", 1);
    putchar('2');
    puts(" three");
    fclose(stdout);
    stdout = screen;

    printf("%d\n", freopen("aside", "r", stdin) == stdin);
    printf("%d %s\n", fileno(stdin), gets(line));

    void *file = fopen("other", "w");
    fputs("written, then read\n", file);
    printf("%d\n", freopen(NULL, "r", file) == file);
    printf("%s", fgets(line, 64, file));
    printf("%d\n", freopen("missing", "r", file) == NULL);
    perror("freopen");

    freopen("log", "w", stdout);
    printf("by the stream, ");
    fflush(stdout);
    dprintf(1, "by the descriptor\n");
    fputs(fgets(line, 64, fopen("log", "r")), stderr);

    fclose(stdout);
    fprintf(stderr, "%d\n", dprintf(1, "closed"));
    fprintf(stderr, "%d\n", fileno(fopen("log", "r")));
    return 0;
}
