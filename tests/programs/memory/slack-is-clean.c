/* What was written past a block is not found past the block that takes its place. */
int main() {
    int* t = malloc(8);
    t[2] = 9;   // strict stuck: past the end
    free(t);
    t = malloc(8);
    return t[2];
}
