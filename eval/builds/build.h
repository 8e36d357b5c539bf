/* The three builds of the rules, as the rest of the evaluator sees them. */
#pragma once

#include "eval/builds/phrase.h"

typedef struct {
    /* Judges the whole program, and gives what main does. For a snippet, what its block does. */
    Outcome (*run_program)(Machine *m, const Node *root);
    /* Calls the function at an address, from outside any rule. */
    Outcome (*call)(Machine *m, Word function, const Outcome *arguments, size_t count);
    /* What the rules were compiled for; none in the traced build. A later shape is preferred. */
    const Shape *const *shapes;
    size_t shape_count;
    const Node *first_call; /* stands for a function's body, until that is specialised */
} Build;

extern const Build fast_build, strict_build, traced_build;
