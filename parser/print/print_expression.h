/* An expression as source: the half of print_source.h that knows precedence. */
#pragma once

#include "parser/print/print_source.h"

/* C's levels of precedence, the loosest first. */
typedef enum {
    LEVEL_COMMA,
    LEVEL_ASSIGNMENT,
    LEVEL_TERNARY,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_BIT_OR,
    LEVEL_BIT_XOR,
    LEVEL_BIT_AND,
    LEVEL_EQUALITY,
    LEVEL_ORDER,
    LEVEL_SHIFT,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_PREFIX,
    LEVEL_POSTFIX,
} Level;

/* Puts it in parentheses if it is looser than `level`. */
void print_expression(Text *out, const Node *node, PmcDialect dialect, Level level);
