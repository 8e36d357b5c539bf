/* The report gives the block's history. */
int main() {
    int block = malloc(8); // note: made
    free(block);           // note: freed
    free(block);           // stuck: freed
}
