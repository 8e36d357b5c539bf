/* Only the bytes that a conversion or a parameter takes must be defined. */
int main() {
    int number, letter;
    sscanf("-7 x", "%d %c", &number, &letter);
    printf("%d %c %hhd\n", number, letter, letter); // out: -7 x 120
    putchar(letter);
    printf("%d\n", abs(number)); // out: x7
    printf("%ld\n", number);     // default out: 4294967289 // strict stuck: argument 2 of printf
}
