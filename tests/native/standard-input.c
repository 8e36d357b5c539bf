/* The functions that read standard input share one position, up to its end. */
int main() {
    char *text = malloc(32);
    long a = -1, b = -1;
    printf("%d\n", scanf("%d %ld", &a, &b));
    printf("%lx %ld\n", a, b);
    printf("%d\n", scanf("%s", text));
    puts(text);
    printf("%d\n", fscanf(stdin, " %[^\n]%*c", text));
    puts(text);

    printf("%d\n", getchar());
    printf("%d\n", ungetc('Q' + 256, stdin));
    printf("%d\n", ungetc(EOF, stdin));
    printf("%d\n", getc(stdin));
    printf("%d\n", fgetc(stdin));
    printf("%d\n", getchar_unlocked());
    printf("%d\n", getc_unlocked(stdin));

    printf("[%s]\n", gets(text));
    printf("[%s]\n", fgets(text, 8, stdin));
    printf("[%s]\n", fgets(text, 1, stdin));
    printf("%d\n", fgets(text, 0, stdin) == NULL);
    printf("%d\n", fgets(text, -1, stdin) == NULL);
    printf("[%s]\n", fgets(text, 1000, stdin));
    printf("[%s]\n", gets(text));
    printf("%x\n", getw(stdin));
    printf("%ld\n", fread(text, 2, 2, stdin));
    printf("%.4s\n", text);

    printf("%d\n", scanf("%d%d", &a, &b));
    printf("%d\n", scanf("%d", &a));
    printf("[%s]\n", gets(text));
    printf("%d\n", feof(stdin));
    printf("[%s]\n", fgets(text, 32, stdin));
    printf("%d\n", feof(stdin));

    printf("%d %s\n", fgets(text, 32, stdin) == NULL, text);
    printf("%d %s\n", gets(text) == NULL, text);
    printf("%d %d %d\n", getchar(), scanf("%d", &a), scanf(" %c", text));
    printf("%d %ld %d\n", getw(stdin), fread(text, 1, 4, stdin), ferror(stdin));
    return 0;
}
