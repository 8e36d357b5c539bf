int second(int a, int b) { return b; }
int main() {
    int f = second;
    f(1, 2);
    int got = f(1);            // strict note: argument
    puts("passed on");         // out: passed on
    return got ? 1 : 2;        // default status: 2 // strict stuck: decides a branch
}
