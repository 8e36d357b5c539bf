/* The smallest program so far, and the gate that every candidate for its place goes through. */
#pragma once

#include "tools/oracle/judge/expectation.h"

typedef struct {
    void *context;
    /* Asked only about a program that is valid, defined and in the dialect; or, if the first one
     * was invalid, about one with the same error. Neither outlives the question. */
    bool (*passes)(void *context, const Subject *candidate, const Expectation *expectation);
    unsigned last_compile; /* the search ends when the job's count of compiles reaches this */
    bool normalises;       /* it may change which operators the program has */
    bool is_about_build;   /* so a literal may stand alone, though it does nothing */
} Test;

typedef struct {
    Job *job;
    const Subject *original;
    Test test;
    Names tried; /* the texts of all candidates, so that none is tried twice */
    Text best;
    unsigned successes;
} Gate;

bool gate_is_closed(const Gate *gate);
/* Makes a candidate the best one if it passes, and says whether it did. */
bool gate_try(Gate *gate, const Text *source);

/* Those that are not blank. */
unsigned reduce_count_lines(const Text *source);
/* For a program with no tree, or whose fault lies in how it is spelled. */
void reduce_as_text(Gate *gate);
