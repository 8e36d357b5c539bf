/* One run of pmc-run on a test program, in a folder of its own. */
#pragma once

#include "tests/runner/expectations.h"

typedef struct {
    Text output, errors;
    Text result; /* what --result wrote, if a stuck rule is expected */
    int status;
    bool timed_out, was_killed;
} Run;

/* `pmc_run` is an absolute path. `options` end with a NULL, and come before the test's own. */
Run launch(const char *pmc_run, const char *const *options, const Expectations *e);
