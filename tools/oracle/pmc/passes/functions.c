/* The edits that take functions apart. */
#include "parser/tree/build.h"
#include "tools/oracle/pmc/passes/passes.h"
#include "tools/oracle/pmc/passes/usage.h"

static bool try_program(Search *search, Node *root) {
    return search_try_items(search, search->root, root->items);
}

static void drop_argument(Arena *arena, Node *node, const Name *callee, uint32_t index) {
    if (node->kind == NODE_CALL && node->name == callee && index < node->items.count)
        node->items = nodes_splice(arena, node->items, index, index + 1, NO_NODES);
    for (Children each = tree_children(node); tree_next(&each);)
        drop_argument(arena, each.child, callee, index);
}

static void drop_parameters_of(Search *search, const Name *name) {
    for (uint32_t i = usage_function(search->root, name)->items.count; i-- > 0;) {
        const Node *function = usage_function(search->root, name);
        if (usage_count(function->body, function->items.at[i]->name) > 0) continue;
        Node *root = tree_copy(search->arena, search->root);
        Node *copy = usage_function(root, name);
        copy->items = nodes_splice(search->arena, copy->items, i, i + 1, NO_NODES);
        drop_argument(search->arena, root, name, i);
        if (!try_program(search, root) && usage_is_main(function)) return; /* argv needs argc */
    }
}

void pass_drop_parameters(Search *search, Node **place) {
    const Node *root = *place;
    for (uint32_t i = 0; root->kind == NODE_PROGRAM && i < root->items.count; i++)
        if (root->items.at[i]->kind == NODE_CFUN)
            drop_parameters_of(search, root->items.at[i]->name);
}

/* The function that a call names, if the call gives it all its parameters. */
static const Node *callee_of(const Search *search, const Node *call) {
    const Node *function =
        call->kind == NODE_CALL ? usage_function(search->root, call->name) : NULL;
    bool fits = function && function->items.count <= call->items.count && !usage_is_main(function);
    return fits && usage_count(function, function->name) == 0 ? function : NULL;
}

/* A body of expression statements and a return, as one expression; else NULL. */
static Node *body_as_expression(Arena *arena, const Node *function) {
    Nodes parts = {0};
    for (uint32_t i = 0; i < function->body->items.count; i++) {
        const Node *statement = function->body->items.at[i];
        if (statement->kind != NODE_CEXPR && statement->kind != NODE_CRETURN) return NULL;
        if (statement->operand) LIST_PUSH(arena, &parts, tree_copy(arena, statement->operand));
    }
    return parts.count == 0 ? NULL : parts.count == 1 ? parts.at[0] : build_sequence(arena, parts);
}

static void inline_as_expression(Search *search, Node **place) {
    const Node *call = *place, *function = callee_of(search, call);
    Node *body = function ? body_as_expression(search->arena, function) : NULL;
    if (!body) return;
    for (uint32_t i = 0; i < function->items.count; i++)
        usage_substitute(search->arena, &body, function->items.at[i]->name, call->items.at[i]);
    search_try_node(search, place, body);
}

/* { int parameters; parameters = arguments; body }, where a last `return e` prints e if asked. */
static Node *body_as_block(Search *search, const Node *call, const Node *function, bool prints) {
    Arena *arena = search->arena;
    Node *copy = tree_copy(arena, function);
    Nodes statements = copy->items.count ? NODES(arena, build_local(arena, copy->items)) : NO_NODES;
    for (uint32_t i = 0; i < copy->items.count; i++) {
        Node *parameter = build_var(arena, copy->items.at[i]->name);
        Node *assignment = build_assign(arena, OP_NONE, parameter, call->items.at[i]);
        LIST_PUSH(arena, &statements, build_expression_statement(arena, assignment));
    }
    Nodes *body = &copy->body->items;
    Node **last = body->count ? &body->at[body->count - 1] : NULL;
    if (prints && last && (*last)->kind == NODE_CRETURN && (*last)->operand)
        *last = statement_printing(search, (*last)->operand);
    return statements.count ? build_block(arena, build_append(arena, statements, copy->body))
                            : copy->body;
}

/* The statement becomes the body of a function that it calls. That is not the same program, but
 * it often has the same fault. */
static bool inline_as_statement(Search *search, Node **statement, const Node *expression) {
    const Node *function = callee_of(search, expression);
    if (function &&
        (search_try_node(search, statement, body_as_block(search, expression, function, true)) ||
         search_try_node(search, statement, body_as_block(search, expression, function, false))))
        return true;
    for (Children each = tree_children(expression); tree_next(&each);)
        if (inline_as_statement(search, statement, each.child)) return true;
    return false;
}

void pass_inline_call(Search *search, Node **place) {
    const Node *node = *place;
    if (node->kind == NODE_CALL) inline_as_expression(search, place);
    if ((node->kind == NODE_CEXPR || node->kind == NODE_CRETURN) && node->operand)
        inline_as_statement(search, place, node->operand);
}
