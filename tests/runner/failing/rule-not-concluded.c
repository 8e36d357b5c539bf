int main() { int x = 1; } // rules: LOCAL
