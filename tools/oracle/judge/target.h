/* What the judge asks of the language's own part of the oracle. */
#pragma once

#include "tools/oracle/judge/subject.h"

typedef struct Target {
    /* Why the options rule out a valid program, or NULL. */
    const char *(*exclusion)(Job *job, Arena *arena, const Subject *subject);
    /* Of the output of a run that ends by an uncaught exception, how much was flushed by then. */
    size_t (*flushed_length)(Job *job, const Subject *subject);
} Target;
