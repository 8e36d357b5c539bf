/* The built-in conformance suite: small programs, each aimed at a rule. */
#pragma once

#include "eval/rule_table.h"
#include "tools/oracle/pmc/generator/features.h"

typedef struct {
    const char *name;    /* unique in its dialect, and fit for a file name: "subtraction-order" */
    const char *purpose; /* one sentence: what a compiler must do to pass */
    LIST(Rule) rules;    /* at least one; the first is the one that it is scored under */
    bool is_invalid;     /* a compiler must refuse it */
    const char *source;  /* it runs with an empty input and no arguments */
} SuiteCase;

typedef LIST(SuiteCase) SuiteCases;

/* The cases of a dialect that use nothing of `without`, easiest first, in the arena. */
SuiteCases suite_cases(Arena *arena, PmcDialect dialect, Features without);
