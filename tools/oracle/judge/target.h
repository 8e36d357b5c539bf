/* What the judge asks of the language's own part of the oracle. */
#pragma once

#include "tools/oracle/judge/reference.h"

typedef struct Target {
    const char *language; /* as --language names it */
    /* Why the options rule out a valid program, or NULL. */
    const char *(*exclusion)(Job *job, Arena *arena, const Subject *subject);
    /* Of the output of a run that ends by an uncaught exception, how much was flushed by then. */
    size_t (*flushed_length)(Job *job, const Subject *subject);
    /* Why the first run might mean something else with 32-bit words, or NULL. */
    const char *(*needs_wide_words)(Job *job, Arena *arena, const Subject *subject,
                                    const Evaluation *evaluation);
    /* What the control makes of a valid program: assembly for `cc -no-pie`. */
    Text (*control)(Arena *arena, const Subject *subject);
} Target;
