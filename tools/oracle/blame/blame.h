/* Which rule does the compiler break? */
#pragma once

#include "tools/oracle/blame/theory.h"

typedef enum {
    CONFIDENCE_UNSURE, /* the rules are a guess from circumstantial evidence */
    CONFIDENCE_LIKELY, /* a hypothesis accounts for all that was seen, but has no witness */
    CONFIDENCE_SURE,   /* a second program bears it out */
} Confidence;

typedef struct {
    Theory theory;
    Confidence confidence;
    RuleList rules;       /* the suspects, likeliest first; never empty */
    const char *sentence; /* with no capital and no full stop */
} Blame;

/* For a fault, in a program that is best small. `probes` lets it try programs of the suite. */
Blame blame_fault(Inquiry *inquiry, const Sample *sample, bool probes);

/* Could this symptom be behind the sample's fault? Compiles nothing. */
bool blame_symptom_fits(Inquiry *inquiry, const Sample *sample, const Hypothesis *symptom);

const char *blame_confidence_name(Confidence confidence);
