/* Streams on files. */
void result(long number) { printf("%ld\n", number); }

void writing() {
    void *file = fopen("data", "w");
    result(fputs("first line\n", file));
    result(fputs("", file));
    result(fputc('a' + 256, file));
    result(putc(-1, file));
    result(putc_unlocked('\n', file));
    result(putw(0x0A434241, file));
    result(fwrite("0123456789", 2, 5, file));
    result(fwrite(NULL, 0, 5, file));
    result(fwrite(NULL, 5, 0, file));
    result(fprintf(file, "%300d", 9));
    result(ftell(file));
    result(fgetc(file));
    result(ferror(file));
    perror("reading a file for writing");
    clearerr(file);
    result(ferror(file));
    result(fflush(file));
    result(fclose(file));
}

void reading() {
    char *text = calloc(400, 1);
    void *file = fopen("data", "rb");
    result(fputc('x', file));
    result(fputs("x", file));
    result(fwrite("x", 1, 1, file));
    rewind(file);
    result(ferror(file));
    result(fread(text, 3, 2, file));
    result(fread(NULL, 0, 2, file));
    result(fseek(file, 5, SEEK_CUR));
    result(fgetc(file));
    result(fgetc(file));
    result(fseek(file, -7, SEEK_END));
    result(fread(text, 3, 100, file));
    result(feof(file));
    result(fseek(file, -1, SEEK_SET));
    perror("before the start");
    result(fseek(file, 0, 17));
    result(fseek(file, 0, SEEK_SET));
    result(feof(file));
    result(fclose(file));
}

void lines() {
    void *file = fopen("data", "r");
    char *line = NULL;
    long size;
    for (long length = 0; length >= 0;) {
        length = getline(&line, &size, file);
        printf("%ld %d\n", length, size > length);
        if (length > 0) puts(line);
    }
    rewind(file);
    line = realloc(line, size = 2);
    result(getdelim(&line, &size, ' ', file));
    puts(line);
    result(getline(NULL, &size, file));
    free(line);
    fclose(file);
}

void names() {
    result(fopen("missing", "r") == NULL);
    perror("missing");
    perror("");
    perror(NULL);
    result(fopen("data", "?") == NULL);
    perror("mode");
    result(rename("data", "moved"));
    result(rename("data", "moved"));
    result(remove("moved"));
    result(remove("moved"));
    result(fdopen(99, "r") == NULL);
    perror("fdopen");
}

void temporary() {
    void *file = tmpfile();
    long number = 0;
    result(setvbuf(file, NULL, _IOLBF, 0));
    result(setvbuf(file, NULL, 77, 0));
    setbuf(file, NULL);
    fputs("41 left", file);
    result(fflush(NULL));
    rewind(file);
    result(fscanf(file, "%ld", &number));
    result(number);
    result(ftell(file));
}

void many() {
    long *files = malloc(40 * 8);
    for (long round = 0; round < 3; round++) {
        for (long i = 0; i < 40; i++) files[i] = fopen("shared", "a");
        for (long i = 0; i < 40; i++) fputc('0' + i, files[i]);
        for (long i = 40; i-- > 0;) fclose(files[i]);
    }
    char *text = malloc(128);
    puts(fgets(text, 128, fopen("shared", "r")));
}

int main() {
    writing();
    reading();
    lines();
    names();
    temporary();
    many();
    printf("%d %d %d\n", fileno(stdin), fileno(stdout), fileno(stderr));
    result(puts(""));
    result(puts("four"));
    result(putchar('\n' + 512));
    result(putchar_unlocked('\n'));
    return 0;
}
