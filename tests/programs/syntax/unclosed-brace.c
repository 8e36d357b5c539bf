/* The note finds the brace that is still open. */
int main() { // note: to close this '{'
    if (1) {
    } // error: expected '}' at the end of the file
