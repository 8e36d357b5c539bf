/* Random programs that are valid in a dialect, defined under --strict, and soon over. */
#pragma once

#include "tools/oracle/pmc/generator/features.h"

/* The source text, in the arena. It depends on nothing but the arguments. The program reads no
 * input, and uses nothing of `without`. */
const char *generator_program(Arena *arena, uint64_t seed, PmcDialect dialect, Features without);

/* In `without`, for 32-bit words: what would mostly need eight bytes. */
#define WIDE_WORDS (FEATURE_BIT(FEATURE_COUNT + 3) | FEATURE_BIT(FEATURE_BIG_CONSTANTS))
