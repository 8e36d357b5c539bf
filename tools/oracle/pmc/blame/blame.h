/* Which rule does the compiler break? Only what an experiment on the program shows is said. */
#pragma once

#include "tools/oracle/pmc/blame/detour.h"
#include "tools/oracle/pmc/blame/hypothesis.h"

/* The nearest program that works: the first that a detour gives, and the compiler gets right. */
typedef struct {
    Trigger trigger; /* it has no detour if none was found; then the rest is zero */
    Sample sample;
    bool is_weak; /* the detour may only have hidden the fault, as by leaving the printf out */
    const char *fails, *works; /* the two forms of the first expression that differs, or NULL */
} Nearest;

typedef struct {
    RuleList rules;       /* the suspects, likeliest first; never empty */
    const char *sentence; /* with no capital and no full stop */
    const char *confidence;
    const char *cause, *family; /* of the mistake, if one was shown; or NULL */
    Nearest nearest;
} Blame;

/* For a fault, in a program that is best small. */
Blame blame_fault(Job *job, const Sample *sample);

/* Does the compiler get the hypothesis's witness wrong, in just the way that it predicts? */
bool blame_has_witness(Job *job, const Hypothesis *hypothesis, Construct only);
