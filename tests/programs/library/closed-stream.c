/* A closed stream does not come back when another is opened. */
int main() {
    int file = fopen("first", "w");
    fclose(file);
    fopen("second", "w");
    fputs("text", file); // stuck: an open stream
}
