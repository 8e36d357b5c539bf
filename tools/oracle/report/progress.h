/* A line on standard error that says how far a long command has got. On a terminal it is
 * rewritten in place; in a log it comes every ten seconds. */
#pragma once

#include <stdbool.h>

#include "support/compiler.h"

typedef struct {
    double started, shown; /* of clock_now */
    bool is_on_terminal;
} Progress;

Progress progress_begin(void);
void progress_show(Progress *progress, const char *format, ...) PRINTF_LIKE(2, 3);
/* Call it before printing anything else. */
void progress_clear(const Progress *progress);
