/* Each kind of flag passes through each kind of statement, and keeps its value. */
#define EVERY_STATEMENT                                                        \
    if (1) puts("if"); else puts("else");                                      \
    while (1) break;                                                           \
    for (int i = puts("for"); 1; puts("step")) continue;                       \
    do puts("do"); while (0);                                                  \
    switch (1) { default: puts("switch"); }                                    \
    try puts("try"); catch (_) puts("catch"); finally puts("finally");         \
    int local = puts("local"), unset;                                          \
    {} break; continue; return; return 99; throw Other(99)

int returns() { while (1) { return 1; EVERY_STATEMENT; } }
int throws() { while (1) { throw E(2); EVERY_STATEMENT; } }
int breaks() { int n = 2; while (n++ < 9) { break; EVERY_STATEMENT; } return n; }
int continues() { int n = 0; while (++n < 4) { continue; EVERY_STATEMENT; } return n; }
int main() {
    printf("%d\n", returns());                    // out: 1
    try throws(); catch (E n) printf("%d\n", n);  // out: 2
    printf("%d\n", breaks());                     // out: 3
    printf("%d\n", continues());                  // out: 4
}
// rules: IF_FLAG WHILE_FLAG WHILE_FLAG_DO SWITCH_FLAG TRY_FLAG LOCAL_FLAG THROW_FLAG
// rules: BREAK_FLAG CONTINUE_FLAG RETURN_NONE_FLAG RETURN_SOME_FLAG
