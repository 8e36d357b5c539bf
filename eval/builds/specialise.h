/* Prepares trees for the fast or the strict build. */
#pragma once

#include "eval/builds/build.h"

typedef struct Specialiser {
    Arena *arena;
    Arena scratch; /* free it after the run, which may end in mid-work */
    const Build *build;
    /* The shapes of one form and operator are a chain, from the preferred one down. */
    uint16_t first[FORM_COUNT][OPERATOR_COUNT]; /* an index into the shapes plus 1, or 0 */
    uint16_t *next;
} Specialiser;

void specialiser_init(Specialiser *specialiser, Arena *arena, const Build *build);
/* A simplified copy of the tree, in which each node points to the instance of its rule that knows
 * the most about it. The bodies of functions are left out: each waits for its first call. */
const Node *specialise(Specialiser *specialiser, const Node *tree);
