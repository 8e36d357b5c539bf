/* A variable that is an operand is read at its turn, neither before nor after. */
int global;
int bump() { return global += 10; }
int main() {
    int x = 1;
    printf("%d\n", x + (x = 10));          // out: 20
    x = 1;
    printf("%d\n", (x = 10) + x);          // out: 11
    x = 1;
    printf("%d\n", x++ < x);               // out: 0
    x = 1;
    printf("%d\n", x < x++);               // out: 0
    x = 1;
    x += x++;
    printf("%d\n", x);                     // out: 3
    x = 1;
    x = x++;
    printf("%d\n", x);                     // out: 1
    global = 1;
    global -= bump();
    printf("%d\n", global);                // out: 0
    printf("%d\n", bump() - global);       // out: 10

    int* t = calloc(2, 8);
    int* u = calloc(2, 8);
    int* p = t;
    x = 0;
    p[x++] = x;
    p[(p = u, 1)] += 5;
    printf("%d %d %d\n", t[0], t[1], u[1]);   // out: 0 0 5
    p = t;
    *p += (p = u, *u = 2, 3);
    printf("%d %d\n", t[0], u[0]);            // out: 0 5
}
