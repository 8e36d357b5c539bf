/* Under a raised flag no expression has an effect, none is stuck, and the flag's value survives. */
int x = 1;
int* null;
int effect() { x = 99; }
int variadic(...) {
    int* ap = 1;
    try { throw E; va_start(ap); va_arg(ap); } catch (E) {}
    return ap;
}
int main() {
    int unset;
    try {
        throw E(7);
        x; 1; "text"; null[0]; *null; -x; &x; &null[0]; &*null;
        x++; --x; null[0]++; --*null;
        x / null; x << 64; x < unset; unset ? effect() : effect();
        x = 2; null[0] = 2; *null = 2; x += 2; null[0] /= null; *null %= null;
        effect(), effect(); null(); puts("wrong"); assert(0);
    } catch (E n) {
        printf("%d %d %d\n", n, x, variadic(5));   // out: 7 1 1
    }
}
// rules: VAR_FLAG CST_FLAG STR_FLAG OP1_FLAG OP2_FLAG CMP_FLAG TERN_FLAG CALL_FLAG ASSERT_FLAG
// rules: VAR_SET_FLAG IDX_SET_FLAG PTR_SET_FLAG VAR_OPSET_FLAG IDX_OPSET_FLAG PTR_OPSET_FLAG
// rules: VA_START_FLAG VA_ARG_FLAG
