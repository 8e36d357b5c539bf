/* read defines only the bytes that it filled. */
// in-bytes: ab
int main() {
    char* buffer = malloc(8);
    write(1, buffer, read(0, buffer, 8)); // out-bytes: ab
    write(1, buffer + 2, 1);              // default out-bytes: \x00 // strict stuck: undefined
}
