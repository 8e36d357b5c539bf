/* Standard input may be a file that is open both ways. */
// options: --sandbox
int main() {
    write(0, "x", 1); // stuck: write on descriptor 0
}
