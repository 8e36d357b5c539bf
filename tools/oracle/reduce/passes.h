/* The edits of a reduction. Each is offered every node of the tree, a parent before its children,
 * and tries the changes that it knows for that kind of node. */
#pragma once

#include "tools/oracle/reduce/search.h"

typedef void Pass(Search *search, Node **place);

/* statements.c */
Pass pass_delete_statements; /* and cases and handlers */
Pass pass_unwrap_statement;  /* if (c) s  →  s */
Pass pass_observe;           /* x = e; …  →  printf("%ld\n", e); */
Pass pass_delete_declarations;
Pass pass_join_statements; /* splices blocks, and merges declarations and assignments */

/* expressions.c */
Pass pass_simplify_expression;
Pass pass_simplify_literal;

/* functions.c */
Pass pass_inline_call;
Pass pass_drop_parameters;

/* Not passes: they work on the whole program. */
void rename_readably(Search *search);
/* For a program with no tree, or whose fault lies in how it is spelled. */
void reduce_as_text(Search *search);

/* The list with `replacement` in place of its items from `begin` up to `end`. */
Nodes nodes_splice(Arena *arena, Nodes list, uint32_t begin, uint32_t end, Nodes replacement);
/* printf("%ld\n", expression); */
Node *statement_printing(Search *search, Node *expression);
