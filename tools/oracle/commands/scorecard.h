/* What the suite's results say of each rule. */
#pragma once

#include "tools/oracle/pmc/blame/finding.h"
#include "tools/oracle/pmc/suite/suite.h"

/* What a program asks of a compiler. */
typedef struct {
    RuleSet rules;      /* that its run concludes */
    RuleSet constructs; /* that are written in it, each as the first of its rules */
    Features features;
} Needs;

typedef struct Trial {
    const SuiteCase *test;
    json_t *record;
    Needs needs;
    /* For a failure, from scorecard_attribute: */
    Rule culprit;
    Rule lacking; /* a construct of it that the compiler has never built, or RULE_COUNT */
    const struct Trial *explained_by; /* an earlier failure with the same cause, or NULL */
} Trial;

typedef LIST(Trial) Trials; /* easiest first */

/* Finds the rule behind each failure, and puts it first among the suspects of its record. */
void scorecard_attribute(Trials trials);

void scorecard_put_text(Text *out, Trials trials);
json_t *scorecard_json(Trials trials);
