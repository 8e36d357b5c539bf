/* The report explains a string that is indexed as in C. */
int main() {
    return "hello, world"[11]; // stuck: past the end
}
// report: the character at i is *(s + i) & 255
