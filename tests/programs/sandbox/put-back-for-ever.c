/* Bytes that are put back take the host's memory, so a stream holds only 2^20 of them. */
// options: --sandbox
// skip: traced
int main() {
    int count = 0;
    while (count < 2000000 && ungetc('a' + count % 2, stdin) != EOF) count++;
    printf("%d\n", count); // out: 1048576
    return 0;
}
