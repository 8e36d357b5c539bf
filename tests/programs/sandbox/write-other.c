/* So are those that pmc-run itself has open. */
// options: --sandbox
int main() {
    write(3, "x", 1); // stuck: write on descriptor 3
}
