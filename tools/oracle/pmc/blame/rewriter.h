/* Applying hypotheses to a copy of a program's tree. */
#pragma once

#include "support/text.h"
#include "tools/oracle/judge/rules.h"
#include "tools/oracle/pmc/blame/patterns.h"

struct Rewriter {
    Arena *arena;
    const Program *program;
    Names *names;
    Node *root;
    unsigned serial;

    /* Of the hypothesis being applied. */
    const Patterns *patterns;
    Rule only;
    RuleSet sites;

    /* Of the function being rewritten. */
    Nodes fresh_variables;
    const Name *mark;
};

Rewriter rewriter_new(Arena *arena, Program *program);

/* Rewrites the nodes whose first rule is `only`, or all if that is RULE_COUNT. Gives the first
 * rules of those that it rewrote, or, for a symptom, found. */
RuleSet rewriter_apply(Rewriter *rewriter, const Patterns *patterns, Rule only);

/* The rewritten program, in the `any` dialect. */
Text rewriter_finish(Rewriter *rewriter);

/* A new local of the function being rewritten. */
const Name *rewriter_fresh_variable(Rewriter *rewriter);
