/* A hypothesis is a mistake whose effect can be predicted: a small change to a rule. It is written
 * as a rewriting, so that the one evaluator can run it. A compiler that reads `a - b` from left to
 * right behaves as the true semantics does on `(t = a, u = b, t - u)`. */
#pragma once

#include "tools/oracle/pmc/blame/sample.h"
#include "tools/oracle/pmc/construct.h"
#include "tools/oracle/pmc/rewrite/clause.h"

typedef struct {
    const char *id;
    const char *sentence; /* goes on from "the compiler" */
    const char *rules;    /* ids, parted by spaces; NULL for the rules of the rewritten nodes */
    Rewriting clauses;
    const char *witness; /* a program that this mistake, and hardly another, alters */
    const char *family;  /* shared by those that one slip in a compiler gives together */
} Hypothesis;

/* A general one comes before its special cases. The last has no id. */
extern const Hypothesis hypotheses[];

/* In each of these, the compiler is taken to make the mistake in one construct, or in any. */

/* What it would do. False if the mistake applies nowhere in the program. */
bool hypothesis_predict(Job *job, Arena *arena, const Hypothesis *hypothesis, Construct only,
                        const Subject *subject, Behaviour *predicted);
/* Would it do something else than it should? */
bool hypothesis_alters(Job *job, const Hypothesis *hypothesis, Construct only,
                       const Subject *subject, const Evaluation *expected);
/* Would it go wrong in just the way that it did? */
bool hypothesis_reproduces(Job *job, const Hypothesis *hypothesis, Construct only,
                           const Sample *sample);
