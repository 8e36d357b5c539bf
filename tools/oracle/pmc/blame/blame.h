/* Which rule does the compiler break? */
#pragma once

#include "tools/oracle/pmc/blame/theory.h"

typedef enum {
    CONFIDENCE_UNSURE, /* the rules are a guess from circumstantial evidence */
    CONFIDENCE_LIKELY, /* a hypothesis accounts for all that was seen, but has no witness */
    CONFIDENCE_SURE,   /* a second program bears it out */
} Confidence;

typedef struct {
    Theory theory;
    Confidence confidence;
    bool is_proven;       /* its theory is no symptom, and the witness bears it out */
    Theories possible;    /* all that touch the program, whether or not the compiler has them */
    RuleList rules;       /* the suspects, likeliest first; never empty */
    const char *sentence; /* with no capital and no full stop */
} Blame;

/* For a fault, in a program that is best small. `probes` lets it try programs of the suite. */
Blame blame_fault(Inquiry *inquiry, const Sample *sample, bool probes);

const char *blame_confidence_name(Confidence confidence);
