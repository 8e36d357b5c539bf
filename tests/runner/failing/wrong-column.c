int main() { return x; } // error@+0:1: x
