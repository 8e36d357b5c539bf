/* Each function that compares or searches, on each pair of some strings. */
long offset(char *found, char *text) { return found ? found - text : -1; }

void compare(char *a, char *b) {
    printf(" %d %d %d %d", strcmp(a, b), strcasecmp(a, b), strcoll(a, b), strverscmp(a, b));
    for (long n = 0; n < 12; n += 3) {
        printf(" %d %d", strncmp(a, b, n), strncasecmp(a, b, n));
        if (n <= strlen(a) && n <= strlen(b)) printf(" %d %d", memcmp(a, b, n), !bcmp(a, b, n));
    }
}

void search(char *a, char *b) {
    long c = *b & BYTE, length = strlen(a);
    printf(" %ld %ld %ld", strspn(a, b), strcspn(a, b), offset(strpbrk(a, b), a));
    printf(" %ld %ld", offset(strstr(a, b), a), offset(strcasestr(a, b), a));
    printf(" %ld", offset(memmem(a, length, b, strlen(b)), a));
    printf(" %ld %ld", offset(strchr(a, c + 256), a), offset(strrchr(a, c), a));
    printf(" %ld %ld", offset(strchrnul(a, c), a), strnlen(a, strlen(b)));
    printf(" %ld %ld", offset(memchr(a, c, length), a), offset(memrchr(a, c, length + 1), a));
}

void split(char *a, char *b) {
    char *copy = strdup(a), *rest;
    for (char *token = strtok(copy, b); token; token = strtok(NULL, b)) printf("<%s>", token);
    printf("%d", strtok(NULL, b) == NULL);
    strcpy(copy, a);
    for (char *token = strtok_r(copy, b, &rest); token; token = strtok_r(NULL, b, &rest))
        printf("(%s %ld)", token, rest - copy);
    rest = strcpy(copy, a);
    while (rest) printf("{%s}", strsep(&rest, b));
    printf("%d", strsep(&rest, b) == NULL);
    free(copy);
}

int main() {
    long *strings = malloc(16 * 8);
    long count = 0;
    char *all = strdup("|a|A|ab|abc|, |,a,,b c,|hello, world|hello, World|\351t\351|v9|v10|_");
    while (all) strings[count++] = strsep(&all, "|");
    for (long i = 0; i < count * count; i++) {
        char *a = strings[i / count], *b = strings[i % count];
        printf("[%s] [%s]", a, b);
        compare(a, b);
        search(a, b);
        split(a, b);
        putchar('\n');
    }

    char *haystack = malloc(2001);
    for (long at = 250; at < 1030; at++) {
        sprintf(haystack, "%*s%*s", at, "needle", 2000 - at, "");
        printf("%ld %ld\n", offset(strstr(haystack, "needle"), haystack),
               offset(strstr(haystack, "needles"), haystack));
    }
    printf("%ld\n", offset(memchr(haystack, 'n', -1), haystack));

    for (long number = -2; number < 150; number++) {
        printf("%s/", strerror(number));
        printf("%s/", strerror_r(number, haystack, 16));
        printf("%s\n", strsignal(number));
    }
    return 0;
}
