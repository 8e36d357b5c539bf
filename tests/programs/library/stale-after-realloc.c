/* realloc always moves the block. */
int main() {
    int *old = calloc(2, 8);
    realloc(old, 8);
    return *old; // stuck: freed
}
