/* The notation of a rewriting: a list of clauses, of which the first that fits a node is used. */
#pragma once

#include "parser/program.h"

/* A node, and the way to it from the root. */
typedef struct Spot {
    Node *node;
    const struct Spot *parent;
    const Program *program;
} Spot;

typedef struct Rewriter Rewriter;

typedef bool Guard(const Spot *spot);
/* The node's subtrees are already rewritten, and it may be changed in place. NULL deletes it. */
typedef Node *Change(Rewriter *rewriter, Node *node);

/* `from` and `to` are ±C, with these names and the macros of patterns.c:
 *     A B C   any expression                 S; T;          any statement
 *     K       a constant                     catch (_) H;   all the handlers of a try
 *     X       the name of a variable         @              each of `operators` in turn
 *     t u w   fresh variables, at first 0    mark           one more, shared within a function */
typedef struct {
    const char *from, *to; /* with no `from`, A or S is the very node that `when` accepts */
    const char *operators;
    Guard *when;
    Change *change; /* in place of `to` */
} Clause;

enum { MAX_CLAUSES = 4 };

typedef Clause Rewriting[MAX_CLAUSES];

#define ARITHMETIC "+ - * / % << >> & | ^"
#define COMPARISONS "== < <= > >="

// clang-format off
#define REWRITE(from_, to_) {.from = (from_), .to = (to_)}
#define REWRITE_IF(guard, from_, to_) {.from = (from_), .to = (to_), .when = (guard)}
#define FOR_EACH(operators_, from_, to_) {.from = (from_), .to = (to_), .operators = (operators_)}
#define WHERE(guard, to_) {.when = (guard), .to = (to_)}
#define CHANGE(guard, change_) {.when = (guard), .change = (change_)}
// clang-format on
