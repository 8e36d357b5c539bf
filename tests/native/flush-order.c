/* At exit the newest stream is flushed first, even if it took the place of an older one. */
int main() {
    void *first = fopen("/dev/null", "w");
    void *older = fdopen(dup(1), "w");
    fclose(first);
    void *newer = fdopen(dup(1), "w");
    printf("standard\n");
    fputs("older\n", older);
    fputs("newer\n", newer);
    return 0;
}
