/* Reading numbers, absolute values, and the random sequences. */
void parse(char *text) {
    printf("[%s] %d %ld %ld\n", text, atoi(text), atol(text), atoll(text));
    for (long base = 0; base <= 36; base += 2) {
        char *end, *unsigned_end;
        long number = strtol(text, &end, base), other = strtoull(text, &unsigned_end, base);
        printf(" %ld+%ld %lu+%ld", number, end - text, other, unsigned_end - text);
    }
    printf(" %ld %lu\n", strtoll(text, NULL, 10), strtoul(text, NULL, 10));
}

int main() {
    char *texts = strdup("|0|42|  -17x|+ 1|--1|\t\n+9 9|0x|0x1F|-0Xff|0777|z|4294967298|2147483648|"
                         "9223372036854775807|9223372036854775808|-9223372036854775808|"
                         "-99999999999999999999|18446744073709551615|1e3|\377");
    for (char *rest = texts; rest;) parse(strsep(&rest, "|"));
    perror("after an overflow");
    char *end = "untouched";
    printf("%ld\n", strtol("12", &end, 1));
    perror(end);

    long whole = abs(INT_MIN);
    printf("%ld %d %d %d\n", whole, abs(-3), abs(0), abs(0x1FFFFFFFF));
    printf("%ld %ld %ld\n", labs(-0x100000000), labs(LONG_MIN), llabs(-5));

    for (long i = 0; i < 400; i++) printf("%d\n", rand());
    for (long seed = -1; seed < 3; seed++) {
        srand(seed);
        printf("%d\n", rand());
        printf("%ld\n", random());
        srandom(seed + 0x100000007);
        printf("%d\n", rand());
    }
    long state = 5;
    printf("%d\n", rand_r(&state));
    printf("%ld %d\n", state, RAND_MAX);
    return 0;
}
