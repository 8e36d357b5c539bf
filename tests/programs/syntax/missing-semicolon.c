/* The error stands where the semicolon belongs, not on the token that gave it away. */
int main() {
    puts("a") // error@+0:14: expected ';' after this statement

    return 0;
}
