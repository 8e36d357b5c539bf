/* A tree in constructors, which have the names of their rules: ASN(x, ADD(VAR x, CONST 1)). */
#pragma once

#include "languages/while/parser/tree.h"
#include "support/text.h"

const char *while_constructor(NodeKind kind);
/* All of it, with each statement of a sequence on a line. */
void while_print_tree(const PmcProgram *program, Text *out);
/* On one line, with an ellipsis for what is deeper than `depth`. */
void while_print_form(Text *out, const Node *node, int depth);
