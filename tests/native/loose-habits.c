/* What C forbids and glibc lets pass. */
// skip: strict
int main() {
    char *text = malloc(32);
    strcpy(text, "one");
    sprintf(text, "%s two", text);
    puts(text);
    snprintf(text, 32, "%s three", text);
    puts(text);

    char *tight = malloc(5);
    strcpy(tight, "hello");
    tight = realloc(tight, 12);
    puts(tight);

    fprintf(stderr, "%d\n", fclose(stdin));
    fprintf(stderr, "%d\n", getchar());
    fprintf(stderr, "%d\n", fclose(stdout));
    fprintf(stderr, "%d\n", printf("lost\n"));
    fprintf(stderr, "%d\n", putchar('x'));
    fprintf(stderr, "%d\n", fileno(stdout));
    perror("closed");
    return 0;
}
