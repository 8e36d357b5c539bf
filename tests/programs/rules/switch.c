void show(int n) {
    switch (n) {
    case -1: printf("minus ");
    case 1 << 40: printf("big "); break;
    default: printf("other ");
    case 'a': int n = 7; printf("%d ", n);
    case 2: printf("%d ", n);
    }
    puts("end");
}
int main() {
    show(-1);        // out: minus big end
    show(1 << 40);   // out: big end
    show(0);         // out: other 7 0 end
    show('a');       // out: 7 97 end
    show(2);         // out: 2 end
    switch (puts("no case")) { case -5: puts("wrong"); }   // out: no case
    switch (1) {}
    for (int i = 0; i < 3; i++) {
        switch (i) { case 0: continue; case 1: break; }
        printf("%d\n", i);   // out: 1 // out: 2
    }
}
// rules: SWITCH
