/* While one thread waits on a stream, another runs. */
long ends;

void *feed(void *unused) {
    char *pieces = strdup("1|2 wo|rd\nli|ne\nx|yz");
    while (pieces) {
        usleep(1000);
        dprintf(ends >> 32, "%s", strsep(&pieces, "|"));
    }
    return NULL;
}

int main() {
    long thread, number = 0;
    char *text = calloc(16, 1);
    pipe(&ends);
    void *input = fdopen(ends & DOUBLE, "r");
    pthread_create(&thread, NULL, feed, NULL);
    printf("%d\n", fscanf(input, "%ld %s ", &number, text));
    printf("%ld %s\n", number, text);
    printf("%s", fgets(text, 16, input));
    printf("%ld\n", fread(text, 1, 2, input));
    pthread_join(thread, NULL);

    /* The pipe is empty but still open: these bytes must come without a wait. */
    signal(SIGUSR1, feed);
    ungetc('!', input);
    putchar(getc(input));
    putchar(getc(input));
    return 0;
}
