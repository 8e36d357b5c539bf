/* Constructors of the tree, one for each form of the source, with the desugarings.
 *
 * Each sets `height`, and a span that covers the subtrees' spans, which may be zero. A node has
 * one parent: to use a subtree twice, copy it. */
#pragma once

#include "parser/tree/tree.h"

/* A list from its elements: NODES(arena, a, b). The empty one is NO_NODES. */
#define NODES(arena, ...) \
    build_list(arena, (Node *[]){__VA_ARGS__}, COUNT_OF(((Node *[]){__VA_ARGS__})))
#define NO_NODES ((Nodes){0})
Nodes build_list(Arena *arena, Node *const *nodes, size_t count);
Nodes build_append(Arena *arena, Nodes list, Node *node);

/* Any node, exactly as given: build_node(arena, (Node){.kind = NODE_CMP, .op = C_GT, ...}). */
Node *build_node(Arena *arena, Node fields);
/* Sets the height again after a change to the node's children. */
Node *build_measure(Node *node);
/* Widens the node's span to take in another. */
Node *build_over(Node *node, Span span);

Node *build_var(Arena *arena, const Name *name);
Node *build_cst(Arena *arena, Word value);
Node *build_string(Arena *arena, const Name *bytes);
Node *build_unary(Arena *arena, Operator op, Node *operand);
/* Any S_ or C_ operator. As in the source, C_NE, C_GT and C_GE are desugared. */
Node *build_binary(Arena *arena, Operator op, Node *left, Node *right);
Node *build_not(Arena *arena, Node *operand);
Node *build_and(Arena *arena, Node *left, Node *right);
Node *build_or(Arena *arena, Node *left, Node *right);
Node *build_ternary(Arena *arena, Node *condition, Node *if_true, Node *if_false);
/* `place = assigned` for OP_NONE, else `place op= assigned`. The place is an expression: x, a[i]
 * or *p. Any other is treated as b[i] is, and left for the static checks to refuse. */
Node *build_assign(Arena *arena, Operator op, Node *place, Node *assigned);
Node *build_sequence(Arena *arena, Nodes items);
/* Also for assert, va_start and va_arg. */
Node *build_call(Arena *arena, const Name *callee, Nodes arguments);

Node *build_expression_statement(Arena *arena, Node *expression);
/* `if_false` may be NULL. */
Node *build_if(Arena *arena, Node *condition, Node *if_true, Node *if_false);
Node *build_block(Arena *arena, Nodes statements);
Node *build_local(Arena *arena, Nodes declarations);
Node *build_while(Arena *arena, Node *condition, Node *body);
Node *build_do_while(Arena *arena, Node *body, Node *condition);
/* `start` is a CLOCAL or a CEXPR, and `step` an expression. All but the body may be NULL. */
Node *build_for(Arena *arena, Node *start, Node *condition, Node *step, Node *body);
Node *build_break(Arena *arena);
Node *build_continue(Arena *arena);
/* In these two, `operand` may be NULL. */
Node *build_return(Arena *arena, Node *operand);
Node *build_throw(Arena *arena, const Name *exception, Node *operand);
Node *build_switch(Arena *arena, Node *subject, Nodes cases);
/* A NULL label is `default`. */
Node *build_case(Arena *arena, Node *label, Nodes statements);
/* `finally` may be NULL. */
Node *build_try(Arena *arena, Node *body, Nodes catches, Node *finally);
/* `variable` is a CDECL. NULL stands for _, there and as the exception. */
Node *build_catch(Arena *arena, const Name *exception, Node *variable, Node *body);

/* A global, a local or a parameter. `initialiser` may be NULL. */
Node *build_declaration(Arena *arena, const Name *name, Node *initialiser);
/* `body` is a CBLOCK. */
Node *build_function(Arena *arena, const Name *name, Nodes parameters, bool is_variadic,
                     Node *body);
Node *build_program(Arena *arena, Nodes definitions);
