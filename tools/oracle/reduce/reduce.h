/* Making a program as small as it can be while it still passes a test. */
#pragma once

#include "tools/oracle/judge/expectation.h"

typedef struct {
    void *context;
    /* Asked only about a program that is valid, defined and in the dialect; or, if the first one
     * was invalid, about one with the same error. Neither outlives the question. */
    bool (*passes)(void *context, const Subject *candidate, const Expectation *expectation);
    unsigned last_compile; /* the search ends when the job's count of compiles reaches this */
    bool normalises;       /* it may change which operators the program has */
} Test;

/* The source of the smallest program found, which may be the subject's own. The subject has one
 * run, and passes the test. */
Text reduce(Job *job, const Subject *subject, Test test);

/* Those that are not blank. */
unsigned reduce_count_lines(const Text *source);
