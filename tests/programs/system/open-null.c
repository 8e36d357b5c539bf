/* A path must be a string. */
int main() {
    open(NULL, O_RDONLY); // stuck: null
}
