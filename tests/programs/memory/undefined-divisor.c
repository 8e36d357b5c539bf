int main() {
    int x;
    x / 2;
    return 12 / (x + 4);   // default status: 3 // strict stuck: decides a divisor
}
// strict stuck-rule: DIV
