/* Rewrites that save steps and that no program can notice: each replaces a tree by one with the
 * same conclusion. The traced build runs the tree as it was written, and the tests compare. */
#pragma once

#include "parser/tree/tree.h"

/* What each node of a simplified tree is. Two parents may share one. */
typedef struct {
    Node node;
    Node *packed; /* its final copy, once the specialiser has made that */
} Simplified;

/* A simplified copy, with its functions left empty. Under --strict, it keeps whatever could get
 * stuck in a way of its own. */
Node *simplify(Arena *arena, const Node *node, bool strict);
