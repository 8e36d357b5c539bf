/* A tree, resolved or not, back as ±C source. */
#pragma once

#include "parser/tree/tree.h"
#include "pmc.h"
#include "support/text.h"

/* Appends a program, a definition or a statement as whole lines, or an expression with no line end.
 * The text means what the tree means, and is in the dialect if the tree's constructs are. Outside
 * the `any` dialect, a constant of 2⁶² or more is written as arithmetic on smaller ones. */
void print_source(Text *out, const Node *node, PmcDialect dialect);
