int main() {
    int file = tmpfile();
    fclose(file); // note: closed here
    fclose(file); // stuck: a stream that was already closed
}
