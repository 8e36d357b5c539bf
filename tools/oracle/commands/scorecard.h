/* What the suite's results say of each rule. */
#pragma once

#include "tools/oracle/report/record.h"
#include "tools/oracle/suite/suite.h"

/* Some rules and some features. */
typedef struct {
    RuleSet rules;
    Features features;
} Needs;

typedef struct Trial {
    const SuiteCase *test;
    json_t *record;
    Needs needs;
    /* For a failure, from scorecard_attribute: */
    Rule culprit;
    const struct Trial *explained_by; /* an earlier failure with the same cause, or NULL */
} Trial;

typedef LIST(Trial) Trials; /* easiest first */

/* Finds the rule behind each failure, and puts it first among the suspects of its record. */
void scorecard_attribute(Trials trials);

void scorecard_put_text(Text *out, Trials trials);
json_t *scorecard_json(Trials trials);
