/* What is written out must be defined. */
int main() {
    char *bytes = malloc(2);
    memset(bytes, '\n', 1);
    fwrite(bytes, 1, 1, stdout); // out:
    fwrite(bytes, 1, 2, stdout); // default out-bytes: \n\x00 // strict stuck: undefined
}
