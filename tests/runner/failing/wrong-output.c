int main() { puts("a"); } // out: b
