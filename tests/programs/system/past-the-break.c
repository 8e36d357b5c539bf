/* The rest of the break's page is the program's, unless the run is strict. The next page is not. */
int main() {
    int area = sbrk(16);
    *(area + 4088) = 7;              // strict stuck: 4088
    printf("%d\n", *(area + 4088));  // default out: 7
    return *(area + 5000);           // default stuck: 5000
}
