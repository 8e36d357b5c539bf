/* Each construct that C-- lacks is named. */
// options: --dialect cmm
int f(void) {}     // error: C-- has no `(void)`; write `()`
int main() {
    int a, *b;     // error: C-- has no stars after a comma
    int c = 1;     // error: C-- has no initialisers
    a += 1;        // error@+0:7: C-- has no `+=`; it is ±C
    a = NULL;      // error: C-- has no `NULL`; it is ±C
    a = *b;        // error: C-- has no unary `*`; write `p[0]`
    a = f;         // error: C-- has no function pointers
    a[0][1] = 2;   // error: C-- has no assignment to `a[i][j]`
    int late;      // error: C-- has no declarations after the start of a block
    throw E(1);    // error: C-- has no `throw`; it is ±C, or the cmm-exc dialect
}
