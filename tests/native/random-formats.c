/* Seeded formats, most of them ill-formed. An argument gives another number of rounds. */
void shuffle(char *text, char *alphabet, long length) {
    memset(text, 0, 16);
    for (long i = 0; i < length; i++) memcpy(text + i, alphabet + rand() % strlen(alphabet), 1);
}

/* No format has a "%" last, where glibc's two parsers disagree, nor a width of five digits. */
void try_printf(char *format, char *output) {
    shuffle(format, "%%%%%% -+#0'..**12hlzdiuoxXcpb,y", 1 + rand() % 6);
    strcat(format, ";");
    long length = snprintf(output, 64, format, 5L, -3L, 0L, 65L, -12L, 9L, 1L);
    printf("[%s] %ld [%s]\n", format, length, length < 0 ? "" : output);
}

void try_sscanf(char *format, char *input, char *area) {
    shuffle(format, "%%%%%%%  *12hdiuxocsn[]^-,0", 1 + rand() % 9);
    shuffle(input, "  0019-+x,%]c", rand() % 8);
    memset(area, '.', 64);
    long count = sscanf(input, format, area, area + 12, area + 24, area + 36, area + 48);
    printf("[%s] [%s] %ld ", format, input, count);
    fwrite(area, 1, 64, stdout);
    putchar('\n');
}

int main(int argc, char **argv) {
    char *format = malloc(16), *input = malloc(16), *area = malloc(64);
    for (long rounds = argc > 1 ? atol(argv[1]) : 10000; rounds > 0; rounds--) {
        try_printf(format, area);
        try_sscanf(format, input, area);
    }
    return 0;
}
