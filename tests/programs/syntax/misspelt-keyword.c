/* A misspelt `while` reads as a call. */
int main() {
    whiel (1) {} // error: expected ';' // note: did you mean 'while'?
}
