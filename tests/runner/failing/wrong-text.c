int main() { return x; } // error: only in the quoted source
