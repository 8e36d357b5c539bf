/* How a run ended, kept for after the machine is gone, and told to the user. */
#pragma once

#include "eval/machine/machine.h"

/* A deep call stack is shown by its two ends. */
enum { INNERMOST_CALLS = 10, OUTERMOST_CALLS = 4 };

typedef struct {
    const char *function;
    Span position;
} StackLine;

typedef struct Report {
    PmcResult result; /* first, so that a PmcResult is a Report */
    Arena arena;
    const Program *program;
    Ending ending;
    Rule rule;
    Span span;
    StackLine stack[INNERMOST_CALLS + OUTERMOST_CALLS];
    size_t depth; /* of the whole stack */
} Report;

/* Notes where the running thread is. It allocates nothing, so it works with no memory left. */
void report_capture(Report *report, const Machine *m);
/* Fills in the result, from the ending and what was captured. */
void report_complete(Report *report, Ending ending);
void report_reject(Report *report);
void report_print(const Report *report, FILE *stream);
