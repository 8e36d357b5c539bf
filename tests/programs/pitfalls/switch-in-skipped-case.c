/* The labels of an inner switch are not the outer one's, even when its case is passed over. */
void show(int n) {
    switch (n) {
    case 1:
        switch (n + 1) { case 2: printf("inner "); break; default: printf("wrong "); }
        printf("one");
        break;
    case 2: printf("two"); break;
    }
    puts(".");
}
int main() {
    show(1);   // out: inner one.
    show(2);   // out: two.
    show(3);   // out: .
}
