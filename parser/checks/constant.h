/* Constant expressions: literals, predefined constants, and operators without side effects. */
#pragma once

#include "parser/tree/tree.h"

/* From best to worst: a node is no better than its worst operand. */
typedef enum { CONSTANT, CONSTANT_DIVIDES_BY_ZERO, NOT_CONSTANT } Constancy;

typedef struct {
    Constancy constancy;
    Word value; /* if CONSTANT */
} Folded;

/* One step, so that a walk folds a whole tree once: `parts` holds the node's parts, folded. */
Folded constant_fold(const Node *node, const Folded parts[NODE_PARTS]);
