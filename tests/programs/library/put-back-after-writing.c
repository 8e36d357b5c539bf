/* ungetc straight after a write turns the stream to reading first, so nothing written is lost. */
int main() {
    int file = tmpfile();
    fputs("ab", file);
    ungetc('x', file);
    putchar(getc(file));
    rewind(file);
    for (int c; (c = getc(file)) != EOF;) putchar(c);
    putchar('\n'); // out: xab
    return fclose(file);
}
