int main() {
    int x;
    printf("%d\n", x);   // default out: 0 // strict stuck: undefined
}
// strict stuck-rule: CALL_LIB
