/* What the suite's results say of each rule. */
#pragma once

#include "tools/oracle/pmc/suite/suite.h"
#include "tools/oracle/report/record.h"

typedef struct {
    const SuiteCase *test;
    json_t *record;
} Trial;

typedef LIST(Trial) Trials; /* easiest first */

void scorecard_put_text(Text *out, Trials trials);
json_t *scorecard_json(Trials trials);
