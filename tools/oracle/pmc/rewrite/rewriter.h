/* Applying a rewriting to a copy of a valid program's tree. */
#pragma once

#include "support/text.h"
#include "tools/oracle/pmc/construct.h"
#include "tools/oracle/pmc/rewrite/patterns.h"

struct Rewriter {
    Arena *arena;
    Program *program;
    Names *names;
    Node *root;

    RuleSet sites;      /* the constructs that were rewritten */
    const Node *before; /* the first node that was, as the program has it */
    const Node *after;  /* what became of it, or NULL */

    const Patterns *patterns;
    Construct only;
    unsigned serial;
    bool *is_taken; /* by the id of a name, for the first `taken_count` */
    uint32_t taken_count;

    /* Of the function being rewritten. */
    Nodes fresh_variables;
    unsigned fresh_names;
    const Name *mark;
};

/* Rewrites the nodes of one construct, or of ANY_CONSTRUCT. */
Rewriter rewriter_run(Arena *arena, Program *program, const Rewriting rewriting, Construct only);

/* The result in the program's dialect, with each literal that is left spelled as it was. */
Text rewriter_source(Rewriter *rewriter);
/* The result in the `any` dialect, where each assertion still tells the line that it had. */
Text rewriter_model(Rewriter *rewriter);

/* A new local of the function being rewritten. */
const Name *rewriter_fresh_variable(Rewriter *rewriter);
