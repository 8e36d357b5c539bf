int main() {
    int f = 42;
    f(puts("the arguments run first"));   // out: the arguments run first // stuck: function
}
// stuck-rule: CALL
