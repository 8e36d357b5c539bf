/* Which rule function applies to which tree. The form FORM_x is judged by rule_x. */
#pragma once

#include "eval/rule_table.h"
#include "parser/tree/tree.h"

// clang-format off
#define FORMS(X) \
    X(var) X(cst) X(str) X(idx) \
    X(neg) X(not) X(var_addr) X(idx_addr) X(ptr_addr) X(ptr) X(op2) X(cmp) \
    X(var_set) X(idx_set) X(ptr_set) \
    X(var_increment) X(idx_increment) X(ptr_increment) \
    X(var_opset) X(idx_opset) X(ptr_opset) \
    X(tern) X(seq) X(call) X(assert) X(va_start) X(va_arg) \
    X(expr) X(if) X(block) X(while) X(do_while) \
    X(break) X(continue) X(return_none) X(return_some) \
    X(local) X(switch) X(throw) X(try) X(decl) X(fun) X(prog)

typedef enum {
    FORM_NONE,   /* no node, or one that is only a part of another: a case, a catch clause */
#define FORM_ID(name) FORM_##name,
    FORMS(FORM_ID)
#undef FORM_ID
    FORM_COUNT
} Form;
// clang-format on

Form form_of(const Node *node);
/* Could the rule conclude the node, going by the tree alone? */
bool form_fits_rule(const Node *node, Rule rule);
/* The rule that a node is taken to try, until its premises say more. */
Rule form_first_rule(const Node *node);
