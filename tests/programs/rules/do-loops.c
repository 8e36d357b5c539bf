int test(int n) { printf("?"); return n; }
int leave() { do return 4; while (test(1)); }
int main() {
    int i = 0;
    do printf("a"); while (test(0));
    do { printf("b"); continue; } while (test(++i < 2));
    do { printf("c"); break; } while (test(1));
    do { printf("d"); if (++i == 4) break; } while (test(1));
    printf("%d\n", leave());                                       // out: a?b?b?cd?d4
    try do throw E(5); while (test(1)); catch (E n) printf("%d\n", n);   // out: 5
}
// rules: WHILE_TRUE_NONE_DO WHILE_CNT_NONE_DO WHILE_BRK_DO WHILE_FLAG
