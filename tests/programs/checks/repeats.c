/* What may be said only once. */
int x;     // note: the first is here
int x;     // error: 'x' is defined twice
int f() {}
int f() {} // error: 'f' is defined twice
int f;     // error: 'f' is defined twice
int g(int a, int b, int a) { int b; } // error@+0:25: 'a' is a duplicate parameter
int main() {
    switch (1) {
    case 97:
    case 'a':     // error: duplicate case 97
    case 100 - 3: // error: duplicate case 97
    default: switch (1) { case 97: default: }
    default:      // error: duplicate default
    }
}
