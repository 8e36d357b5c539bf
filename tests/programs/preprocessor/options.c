/* -D and -I, and a standard header that does nothing. */
// options: -D LOUD -D 'TWICE(x)=2*(x)' -I headers
#include <stdio.h>
#include "answer.h"
#include "answer.h"

int main() {
#if LOUD && defined MCC
    printf("%d %s:%d\n", TWICE(answer), __FILE__, __LINE__); // out: 42 options.c:9
#else
    it's skipped
#endif
}
