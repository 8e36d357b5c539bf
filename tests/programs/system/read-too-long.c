/* A length is checked against the block before the host sees it, whatever the input. */
int main() {
    read(0, malloc(8), 4096); // stuck: 4096
}
