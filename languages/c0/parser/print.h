/* The tree as text: as the slides write it, with infix expressions, or all in constructors. */
#pragma once

#include "languages/c0/parser/tree.h"

typedef struct {
    Text *out;
    bool in_constructors;
    bool is_whole; /* else it is one short line */
    bool is_brief; /* shorter still, as a frame is */
    /* These stand for the first parts of the outermost node, as a frame's values and its hole do.
     */
    const char *const *fillings;
    uint32_t filling_count;
} Printer;

const char *c0_constructor(NodeKind kind);
const char *c0_operator(Op op);
void c0_print(Printer printer, const Node *node);
void c0_print_tree(const PmcProgram *program, Text *out);
