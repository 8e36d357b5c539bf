int main() { fputs("a\n", stderr); }
