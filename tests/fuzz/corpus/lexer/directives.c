#if defined(A) || -1 < 0u ? 1 << 2 : (3 % 2, !0)
a
#elif 0
don't
#else
#error no
#endif
#line 7 "x.c"
__FILE__ __LINE__
#include <stdio.h>
#include "no.h"
