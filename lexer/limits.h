/* What reading a program may cost. Each limit is stated in its error and in docs/limits.md. */
#pragma once

#include "support/source_file.h"

enum {
    MAX_READING_MIB = 512, /* the memory for its text, names, macros and tokens */
    MAX_TOKENS = 10000000, /* after preprocessing */

    MAX_INCLUDE_DEPTH = 200,
    MAX_INCLUDES = 10000,
    MAX_CONDITIONAL_DEPTH = 10000,
    MAX_MACRO_DEPTH = 100000,

    /* These two recurse in C. */
    MAX_ARGUMENT_DEPTH = 1000,
    MAX_CONDITION_DEPTH = 1000,

    /* A step is a macro entered, a token copied, or 8 bytes of such a token's spelling. */
    MAX_STEPS_OF_A_USE = 4000000,
    MAX_STEPS = 50000000,
    BYTES_A_STEP = 8,
};
