/* Exceptions thrown through a few calls. C has setjmp for them. */
#include "both.h"

#ifndef MCC
jmp_buf handler;
long thrown;
#endif

long check(long n) {
#ifdef MCC
    if (n % 3 == 0) throw Multiple(n);
#else
    if (n % 3 == 0) thrown = n, longjmp(handler, 1);
#endif
    return n;
}

long descend(long n, long depth) {
    if (depth == 0) return check(n);
    return descend(n, depth - 1) + 1;
}

int main() {
    long total = 0;
    for (long i = 0; i < 2000000; i++) {
#ifdef MCC
        try { total += descend(i, 4); } catch (Multiple n) { total -= n; }
#else
        if (!setjmp(handler)) total += descend(i, 4); else total -= thrown;
#endif
    }
    printf("%ld\n", total);
    return 0;
}
