int x = 1;
int main() {
    if (1 << 32) puts("high bits count"); else puts("wrong");   // out: high bits count
    if (0) puts("wrong");
    if (1) if (0) puts("wrong"); else puts("nearest if");       // out: nearest if
    {}
    { int x = 2; { int x = 3; x++; } printf("%d\n", x); }       // out: 2
    printf("%d\n", x);                                          // out: 1
}
// rules: EXPR IF_TRUE IF_FALSE BLOCK_0 BLOCK_1
