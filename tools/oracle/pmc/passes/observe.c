/* If a wrong value is printed where it arises, all that carried it to the output can go. */
#include "parser/tree/build.h"
#include "tools/oracle/pmc/passes/passes.h"
#include "tools/oracle/pmc/passes/usage.h"

Node *statement_printing(Search *search, Node *expression) {
    Arena *arena = search->arena;
    Node *format = build_string(arena, search_name(search, "%ld\n"));
    return build_expression_statement(
        arena, build_call(arena, search_name(search, "printf"), NODES(arena, format, expression)));
}

static Nodes ending_with(Search *search, Node *value) {
    Arena *arena = search->arena;
    return NODES(arena, statement_printing(search, value),
                 build_return(arena, build_cst(arena, 0)));
}

static bool try_ending_at(Search *search, Node *block, uint32_t i, Node *value) {
    return tree_size(value) > 1 &&
           search_try_items(search, block,
                            nodes_splice(search->arena, block->items, i, block->items.count,
                                         ending_with(search, value)));
}

void pass_observe(Search *search, Node **place) {
    Node *block = *place;
    for (uint32_t i = 0; block->kind == NODE_CBLOCK && i < block->items.count; i++) {
        Node *value = statement_value(block->items.at[i]);
        if (value && try_ending_at(search, block, i, value)) return;
    }
}

static bool try_ending_with_a_part(Search *search, Node *block, uint32_t i, const Node *whole) {
    for (Children each = tree_children(whole); tree_next(&each);)
        if ((node_is_expression(each.child) && try_ending_at(search, block, i, each.child)) ||
            try_ending_with_a_part(search, block, i, each.child))
            return true;
    return false;
}

void pass_observe_part(Search *search, Node **place) {
    Node *block = *place;
    for (uint32_t i = 0; block->kind == NODE_CBLOCK && i < block->items.count; i++)
        if (try_ending_with_a_part(search, block, i, block->items.at[i])) return;
}

static bool computes_from_operands(const Node *node) {
    return node->kind == NODE_CMP || (node->kind == NODE_OP2 && node->op != S_INDEX) ||
           (node->kind == NODE_OP1 && (node->op == M_MINUS || node->op == M_NOT));
}

/* In a loop or a callback, it may be only a later turn whose operands bring the fault out. */
static bool try_alone(Search *search, Node *operation) {
    Arena *arena = search->arena;
    Values left = search_values_of(search, &operation->left);
    Values right = operation->right ? search_values_of(search, &operation->right) : left;
    for (unsigned i = 0; i < left.count && i < right.count; i++) {
        Node alone = *operation;
        alone.left = build_cst(arena, left.at[i]);
        if (alone.right) alone.right = build_cst(arena, right.at[i]);
        Node *body = build_block(arena, ending_with(search, build_node(arena, alone)));
        Node *main = build_function(arena, search_name(search, "main"), NO_NODES, false, body);
        if (search_try_items(search, search->root, NODES(arena, main))) return true;
    }
    return false;
}

static bool isolate_within(Search *search, Node *node) {
    for (Children each = tree_children(node); tree_next(&each);)
        if (isolate_within(search, each.child)) return true;
    return computes_from_operands(node) && try_alone(search, node);
}

void pass_isolate_operation(Search *search, Node **place) {
    if ((*place)->kind == NODE_PROGRAM) isolate_within(search, *place);
}
