/* The report explains an array that was sized for C's int. */
int main() {
    int *t = malloc(20 * 4);
    return t[19]; // stuck: past the end
}
// report: the block holds 10, and this is element [19]
