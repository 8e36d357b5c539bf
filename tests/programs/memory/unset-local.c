int dirty() { int a = 11, b = 22; return a + b; }
int clean() {
    int x;   // strict note: 'x'
    return x;
}
int main() {
    dirty();
    int copy = clean() + 1;
    puts("copied");                 // out: copied
    if (copy == 1) puts("was 0");   // default out: was 0 // strict stuck: decides a branch
}
