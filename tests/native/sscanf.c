/* Each format on each input: the result, what was stored, and how much was read. */
void try_numbers(char *input, char *conversions) {
    char *format = malloc(64);
    long first = -1, second = -1, count = -1;
    sprintf(format, "%s%%n", conversions);
    long result = sscanf(input, format, &first, &second, &count);
    printf("[%s] [%s] %ld: %lx %lx %lx\n", input, format, result, first, second, count);
    free(format);
}

void try_text(char *input, char *conversion) {
    char *format = malloc(64);
    char *text = calloc(128, 1);
    long count = 0;
    strcpy(text, "........");
    sprintf(format, "%s%%n", conversion);
    long result = sscanf(input, format, text, &count);
    printf("[%s] [%s] %ld: [%s] %ld\n", input, format, result, text, count);
    free(format);
    free(text);
}

void try_input(char *input) {
    char *numbers = strdup("%d|%i|%u|%o|%x|%X|%p|%ld|%lu|%lli|%hd|%hhd|%zu|%1d|%2i|%3x|%0d|%d%d|"
                           "%d,%d|%d , %d|%*d%d|%*s%d|%2d%2d|x%d| x%d|%%%d|%d%%|%d |%y| |%*c%d");
    for (char *rest = numbers; rest;) try_numbers(input, strsep(&rest, "|"));
    char *texts = strdup("%s|%3s|%c| %c|%4c|%[0-9]|%[^,]|%2[a-z]| %[^\n]|%[]-]|%[^]0]|%[-+0]|"
                         "%[9-0]|%[a-c-f]|%[abc|%*[ ]%s");
    for (char *rest = texts; rest;) try_text(input, strsep(&rest, "|"));
}

int main() {
    char *inputs = strdup("|  |0|7|-12 +34|12,34|12 , 34|  \t\n5\n|+|-|- 1|+-1|0x|0xg|0X1f|-0x10|"
                          "017 089|abc def|x9| x9|%5|5%|]-]a|(nil)|(nix)|4294967297|"
                          "9223372036854775808|-9223372036854775809|18446744073709551616|"
                          "000000000000000000000000000000000000000012|"
                          "1111111111111111111111111111111111111111111111|\377\200");
    for (char *rest = inputs; rest;) try_input(strsep(&rest, "|"));

    long a = 0, b = 0;
    printf("%d\n", sscanf("1 2", "%2$d %1$d", &a, &b));
    printf("%ld %ld\n", a, b);
    printf("%d\n", sscanf("1", "%d%", &a));

    char *made, *other;
    printf("%d\n", sscanf("a-word-of-more-than-thirty-two-letters 12", "%ms %m[0-9]", &made, &other));
    printf("%s %s\n", made, other);
    free(made);
    free(other);
    return 0;
}
