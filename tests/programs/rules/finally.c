int x = 1;
int value_first() { try return x; finally x = 2; }
int overridden() { try throw E; finally return 3; }
int nested() { try { try return 4; finally printf("inner "); } finally printf("outer "); }
int from_handler() { try throw E(5); catch (E n) return n; finally printf("skipped "); }
int not_an_exception() { try return 6; catch (_) return 0; }
int main() {
    printf("%d %d\n", x, value_first());   // out: 2 1
    printf("%d\n", overridden());          // out: 3
    printf("%d\n", nested());              // out: inner outer 4
    printf("%d\n", from_handler());        // out: 5
    printf("%d\n", not_an_exception());    // out: 6
    for (int i = 0; i < 5; i++)
        try { if (i == 0) continue; if (i == 2) break; } finally printf("%d", i);
    puts("");                              // out: 012
    /* The first exception and its value outlast one that the finally catches for itself. */
    try {
        try throw A(7); finally { try throw B(8); catch (B) {} }
    } catch (A n) printf("%d\n", n);       // out: 7
    while (1) try throw Lost; finally break;
    try exit(9); finally puts("not run");  // status: 9
}
// rules: TRY_UNCAUGHT TRY_CAUGHT
