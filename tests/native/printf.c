/* The printf family at its edges. */
void result(long number) { printf(" -> %ld\n", number); }

void formats() {
    result(printf(""));
    result(printf("%d %ld %u %llu %i %8d", 0x1FFFFFFFF, 0x1FFFFFFFF, -1L, -1L, -5, 77));
    result(printf("%d %ld", INT_MIN, LONG_MIN));
    result(printf("[%*d][%*d][%-*d][%0*d][%0*d]", 5, 1, -5, 2, 5, 3, 5, 4, -5, 5));
    result(printf("[%.*d][%.*d][%*.*s][%.*s]", 4, 1, -4, 2, 6, 2, "abcdef", -1, "all"));
    result(printf("50%, then %d%% and 100%\n", 7));
    result(printf("[%5-d][%'d][%Id][%'I#+07.2,]", 1234567, 8));
    result(printf("ends with %"));
    result(printf("%2$s %1$d %2$s %3$*1$d", 4, "two", 9));
    result(printf("%c%c", 0, 255));
    result(printf("[%lc][%3ls][%.1ls]", 'w', "a\0\0\0b\0\0\0\0\0\0", "a\0\0\0b\0\0\0\0\0\0"));
    result(printf("%lc", 0x3B1));
    result(printf("%d", 1, 2, 3));
    result(printf("%9000d|%-5000s|%.6000x", 1, "left", 255));
    result(printf("%2147483648d", 1));
    result(printf("%.99999999999999999999d", 1));
}

void counts() {
    long small = -1, middle = -1, plain = -1, whole = -1;
    printf("a%hhnbc%hndef%nghij%ln\n", &small, &middle, &plain, &whole);
    printf("%lx %lx %lx %lx\n", small, middle, plain, whole);
}

void errors() {
    fopen("missing", "r");
    result(printf("[%m][%#m][%30m][%.7m]"));
    result(fprintf(stdin, "not for writing"));
    perror("fprintf");
    result(fprintf(stderr, "%s %d\n", "to the errors", 2));
    fflush(stdout);
    result(dprintf(1, "%s %d", "unbuffered", 1));
    result(dprintf(99, "nowhere"));
}

void strings() {
    char *text = malloc(16);
    result(sprintf(text, "%d-%s", 12, "ab"));
    puts(text);
    result(sprintf(text, ""));
    puts(text);
    for (long size = 0; size < 8; size++) {
        strcpy(text, "##########");
        result(snprintf(text, size, "%d%s", 123, "45"));
        printf("%s %s\n", text, text + 8);
    }
    result(snprintf(NULL, 0, "%ld", 1234567890123));
    result(snprintf(text, 1000, "short"));
    result(snprintf(text, 4, "%20000000d", 1));
    printf("[%s]\n", text);

    char *unended = malloc(3);
    memcpy(unended, "abc", 3);
    result(printf("%.3s%.0s", unended, unended + 3));

    char *made;
    result(asprintf(&made, "%05d/%5000s", 42, "end"));
    printf("%.6s %s\n", made, made + 5003);
    free(made);
}

int main() {
    formats();
    counts();
    errors();
    strings();
    return 0;
}
