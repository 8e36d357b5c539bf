int main() {
    int i = 0;
    while (i++ < 9) { if (i == 2) continue; if (i == 4) break; printf("%d ", i); }
    printf("%d\n", i);   // out: 1 3 4
    for (i = 0; i < 9; printf("+"), i++) { if (i == 1) continue; if (i == 3) break; printf("%d", i); }
    printf(" %d\n", i);  // out: 0++2+ 3
    i = 0;
    while (i++ < 2) {}
    printf("%d\n", i);   // out: 3
    for (;;) if (++i == 5) break;
    for (int i = 0; i < 2; i++) for (int j = 0; j < 9; j++) { if (j > i) break; printf("%d%d ", i, j); }
    printf("%d\n", i);   // out: 00 10 11 5
}
// rules: WHILE_FALSE WHILE_TRUE_NONE WHILE_TRUE_SOME WHILE_CNT_NONE WHILE_CNT_SOME WHILE_BRK
// rules: BREAK CONTINUE
