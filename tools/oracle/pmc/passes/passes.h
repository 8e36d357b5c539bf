/* The edits of a reduction. Each is offered every node of the tree, a parent before its children,
 * and tries the changes that it knows for that kind of node. */
#pragma once

#include "tools/oracle/pmc/passes/search.h"

typedef void Pass(Search *search, Node **place);

/* statements.c */
Pass pass_delete_statements; /* and cases and handlers */
Pass pass_unwrap_statement;  /* if (c) s  →  s */
Pass pass_delete_declarations;
Pass pass_join_statements; /* splices blocks, and merges declarations and assignments */

/* observe.c */
Pass pass_observe;           /* x = e; …  →  printf("%ld\n", e); */
Pass pass_observe_part;      /* likewise, for any expression within a statement */
Pass pass_isolate_operation; /* … a * b …  →  int main() { printf("%ld\n", 6 * 7); } */

/* normalise.c */
Pass pass_normalise; /* a * b  →  a + b */

/* expressions.c */
Pass pass_simplify_expression;
Pass pass_hoist_expression;
Pass pass_simplify_literal;

/* functions.c */
Pass pass_inline_call;
Pass pass_drop_parameters;

/* Not a pass: it works on the whole program. */
void rename_readably(Search *search);

/* The value that a statement computes for others to use, or NULL. */
Node *statement_value(const Node *statement);
/* The usual operator of the node's kind, which may be its own. */
Operator normal_operator(const Node *node);
/* printf("%ld\n", expression); */
Node *statement_printing(Search *search, Node *expression);
