int main() { printf("a"); } // out: a
