/* Two texts set side by side: lines that only the first has start with -, and the second's with +.
 */
#pragma once

#include "support/text.h"

/* With the lines around each change. */
const char *difference_of_programs(Arena *arena, const char *first, const char *second);
/* Comments, spacing, offsets and the numbers in labels do not count. NULL if nothing else differs.
 */
const char *difference_of_assembly(Arena *arena, const char *first, const char *second);
