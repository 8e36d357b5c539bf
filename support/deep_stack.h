/* Recursion over a tree that may be too high for the stack of the process. */
#pragma once

#include "support/arena.h"

/* The most that a recursive pass may take for each level of a tree, in bytes. */
enum { STACK_PER_LEVEL = UNDER_ASAN ? 4096 : 1024 };

/* Calls `pass` on a stack with room for so many levels. `arena` is the one that it allocates from,
 * and is exhausted if there is no such stack. */
void deep_stack_call(Arena *arena, size_t levels, void (*pass)(void *), void *context);
