/* The names that a program may use without declaring them. The runtime lists them and the parser
 * resolves to them; neither includes the other. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "support/word.h"

typedef struct {
    const char *name;
    Word value;
    bool is_extension; /* of ours: a compiler need not have it */
} PreludeConstant;

typedef struct {
    const char *name;
    uint8_t parameters; /* the fixed ones */
    bool is_variadic;
} PreludeFunction;

typedef struct {
    const PreludeConstant *constants;
    size_t constant_count;
    const PreludeFunction *functions; /* a library function is known by its index here */
    size_t function_count;
} Prelude;

/* stdin, stdout and stderr are the first three globals of every program, in that order. */
enum { STANDARD_STREAM_COUNT = 3 };
