/* The default dialect takes a throw with its semicolon or without. */
int fail(int n) {
    if (n == 0) throw E; else if (n == 1) throw E(10); else if (n == 2) throw E 20 else throw E n
}
int main() {
    for (int n = 0; n < 4; n++) try fail(n); catch (E v) printf("%d\n", v);
}
// out: 0
// out: 10
// out: 20
// out: 3
