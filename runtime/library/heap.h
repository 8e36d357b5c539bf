/* The program's heap, for the functions that grow a block on its behalf. */
#pragma once

#include "runtime/library/call.h"

/* As realloc, for a size that is not 0. The block always moves, so a stale pointer is caught. */
Word heap_reallocate(Call *call, Word address, size_t size);
