/* For --strict: noticing that a result depends on where blocks lie, or on their reuse. Our blocks
 * never touch and are reused late, so no other layout would show it. */
#pragma once

#include "runtime/runtime.h"

/* Each raises PMC_USED_PLACEMENT if need be, for `a == b` and for `a - b` or `a < b`. */
void placement_note_equality(Runtime *runtime, Word a, Word b);
void placement_note_distance(Runtime *runtime, Word a, Word b);

/* Most words are far too small to be an address. */
static inline bool placement_may_matter(Word a, Word b) { return a > INT32_MAX && b > INT32_MAX; }
