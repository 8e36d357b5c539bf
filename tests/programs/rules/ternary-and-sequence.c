int say(int n) { printf("[%d]", n); return n; }
int main() {
    printf("%d\n", say(1) ? say(2) : say(3));   // out: [1][2]2
    printf("%d\n", say(0) ? say(2) : say(3));   // out: [0][3]3
    printf("%d\n", say(2) && say(7));           // out: [2][7]7
    printf("%d\n", say(0) && say(7));           // out: [0]0
    printf("%d\n", say(2) || say(7));           // out: [2]1
    printf("%d\n", say(0) || say(7));           // out: [0][7]7
    printf("%d\n", (say(1), say(2), say(3)));   // out: [1][2][3]3
}
// rules: TERN_TRUE TERN_FALSE SEQ
