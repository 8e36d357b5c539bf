/* The slack is the block's own: an overrun does not reach the next block. */
int main() {
    int* t = calloc(1, 8);   // strict note: 8 bytes
    int* next = calloc(1, 8);
    printf("%d\n", t[3]);    // default out: 0 // strict stuck: past the end
    t[1] = 1; t[2] = 2; t[3] = 3;
    printf("%d %d\n", t[1] + t[2] + t[3], next[0]);   // default out: 6 0
}
// strict stuck-rule: IDX
