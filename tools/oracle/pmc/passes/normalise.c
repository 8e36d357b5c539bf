/* Where any construct of a kind will do, the usual one takes its place. Two programs that show one
 * fault then end up alike, and what is unusual in a reduced program is needed. */
#include "parser/tree/build.h"
#include "tools/oracle/pmc/passes/passes.h"

Operator normal_operator(const Node *node) {
    if (node->kind == NODE_CMP) return C_EQ;
    if (operator_is_increment(node->op)) return M_POST_INC;
    return node->op >= S_MUL && node->op < S_INDEX ? S_ADD : node->op;
}

static void try_normal_operator(Search *search, Node **place) {
    Node normal = **place;
    normal.op = normal_operator(&normal);
    if (normal.op == (*place)->op) return;
    normal.sugar = normal.sugar == SUGAR_GREATER ? SUGAR_NONE : normal.sugar;
    search_try_node(search, place, build_node(search->arena, normal));
}

/* Its value alone did not keep the fault, but any computation of that value may. */
static bool try_sum(Search *search, Node **place) {
    Arena *arena = search->arena;
    Values values = search_values_of(search, place);
    return values.count > 0 &&
           search_try_node(
               search, place,
               build_binary(arena, S_ADD, build_cst(arena, values.at[0]), build_cst(arena, 0)));
}

void pass_normalise(Search *search, Node **place) {
    Node *parent = *place;
    if (parent->kind == NODE_CTHROW && parent->operand &&
        search_try_node(search, place, statement_printing(search, parent->operand)))
        return;
    for (Children each = tree_children(parent); tree_next(&each);) {
        if (!node_is_expression(each.child) || tree_size(each.child) == 1) continue;
        bool is_operand = node_is_expression(parent) && parent->sugar != SUGAR_NOT_EQUAL;
        if (!is_operand || !try_sum(search, each.place)) try_normal_operator(search, each.place);
    }
}
