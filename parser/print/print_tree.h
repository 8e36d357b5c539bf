/* A tree in the paper's constructors: SET_VAR(x, OP2(S_ADD, VAR x, CST 1)). */
#pragma once

#include "parser/tree/tree.h"
#include "support/text.h"

/* Appends the whole tree as indented lines. A subtree that fits stays on one line. */
void print_tree(Text *out, const Node *node);

/* Appends it on one line, with … for what lies more than `max_depth` constructors down, and for
 * what would start after `max_length` bytes. So the time it takes does not depend on the tree. */
void print_tree_line(Text *out, const Node *node, unsigned max_depth, size_t max_length);
