/* The order of evaluation, in each form that has several operands. */
int* t;
int say(int n) { printf("%d", n); return n; }
int array() { printf("t"); return t; }
void three(int a, int b, int c) {}
int main() {
    t = calloc(4, 8);
    say(1) + say(2); say(3) / say(4); say(5) << say(6); puts("");   // out: 214365
    say(1) < say(2); say(3) <= say(4); puts("");                    // out: 2143
    say(1) == say(2); say(3) != say(4); puts("");                   // out: 2143
    say(1) > say(2); say(3) >= say(4); puts("");                    // out: 1234
    array()[say(1)]; &array()[say(2)]; array()[say(3)]++; puts(""); // out: 1t2t3t
    t[say(1)] = say(2); t[say(3)] += say(4); puts("");              // out: 2143
    *array() = say(1); *array() += say(2); puts("");                // out: 1t2t
    array()[say(1)] = say(2); array()[say(3)] -= say(4); puts("");  // out: 21t43t
    three(say(1), say(2), say(3)); puts("");                        // out: 321
    three(say(1), three(say(2), say(3), say(4)), say(5)); puts(""); // out: 54321
    int a = say(1), b = say(2); puts("");                           // out: 12
}
