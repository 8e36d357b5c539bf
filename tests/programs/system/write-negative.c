/* A negative length is a very large one. */
int main() {
    write(1, "text", -1); // stuck: bytes
}
