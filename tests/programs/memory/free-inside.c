int main() {
    free(malloc(16) + 8);   // stuck: offset 8
}
