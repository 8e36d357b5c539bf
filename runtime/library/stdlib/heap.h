/* The program's heap, for the functions that make a block on its behalf. */
#pragma once

#include "runtime/library/call.h"

/* As realloc, for a size that is not 0. The block moves, so that a stale pointer is caught,
 * unless the default mode shrinks it. */
Word heap_reallocate(Call *call, Word address, size_t size);
/* As free, for an address that is not 0. */
void heap_free(Call *call, Word address);
