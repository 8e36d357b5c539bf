int calls;
int* t;
int once(int n) { calls++; return n; }
int main() {
    t = calloc(4, 8);
    int i = 0;
    t[i++] += 5;
    printf("%d %d %d\n", i, t[0], t[1]);       // out: 1 5 0
    int* p = t;
    *p++ += 1;
    printf("%d %d\n", p - t, t[0]);            // out: 1 6
    t[once(2)] |= 1; *once(t) -= 1; once(t)[once(3)] += 2;
    t[once(2)]++; --*once(t); ++once(t)[once(3)];
    printf("%d %d %d %d\n", calls, t[0], t[2], t[3]);   // out: 8 4 2 3
}
