int main() { return x; } // error@+1: x
