/* How a run ended, kept for after the machine is gone, and told to the user. */
#pragma once

#include "semantics/calculus.h"
#include "semantics/ending.h"
#include "semantics/program.h"

/* A deep call stack is shown by its two ends. */
enum { INNERMOST_CALLS = 10, OUTERMOST_CALLS = 4 };

typedef struct {
    const char *function;
    Span position;
} StackLine;

typedef struct Report {
    PmcResult result; /* first, so that a PmcResult is a Report */
    Arena arena;
    const PmcProgram *program;
    Ending ending;
    char spent[512]; /* a budget's message, which may be an observer's, and must outlive it */

    /* The language fills these in, for a run that is stuck, out of budget or in error. */
    const GeneralRule *rule;
    Span span;
    const char *judgement; /* that no rule fits, if the source does not show it; or NULL */

    StackLine innermost[INNERMOST_CALLS];
    StackLine outermost[OUTERMOST_CALLS]; /* a ring */
    size_t depth;
} Report;

/* Give it the calls in progress, innermost first. It allocates nothing, so it works with no memory
 * left. */
void report_add_call(Report *report, StackLine call);
/* Fills in the result, from the ending and the rest of the report. */
void report_complete(Report *report, Ending ending);
void report_reject(Report *report);
void report_print(const Report *report, FILE *stream);
