/* Lets a benchmark be read both as ±C and, for gcc, as C. */
#ifdef MCC
#define GET(s, i) (*(s + (i)) & BYTE)
#define PUT(s, i, c) (*(s + (i)) = *(s + (i)) & ~BYTE | (c))
#define FUNCTION(name) long name
#else
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define GET(s, i) ((unsigned char)(s)[i])
#define PUT(s, i, c) ((s)[i] = (c))
#define FUNCTION(name) long (*name)(long, long)
#endif
