#include "parser/tree/build.h"

#define BUILD(constructor, ...) build_node(arena, (Node){.kind = NODE_##constructor, __VA_ARGS__})

Nodes build_list(Arena *arena, Node *const *nodes, size_t count) {
    return (Nodes){arena_copy(arena, nodes, count * sizeof *nodes), (uint32_t)count,
                   (uint32_t)count};
}

Nodes build_append(Arena *arena, Nodes list, Node *node) {
    LIST_PUSH(arena, &list, node);
    return list;
}

Node *build_measure(Node *node) {
    node->height = 1;
    for (Children each = tree_children(node); tree_next(&each);)
        if (each.child->height >= node->height) node->height = each.child->height + 1;
    return node;
}

Node *build_over(Node *node, Span span) {
    bool starts_earlier = span.begin <= node->span.begin;
    node->span = starts_earlier ? span_join(span, node->span) : span_join(node->span, span);
    return node;
}

Node *build_node(Arena *arena, Node fields) {
    Node *node = arena_copy(arena, &fields, sizeof fields);
    for (Children each = tree_children(node); tree_next(&each);) build_over(node, each.child->span);
    return build_measure(node);
}

static Node *implied(Arena *arena, Word value) {
    return BUILD(CST, .value = value, .sugar = SUGAR_IMPLIED);
}

Node *build_var(Arena *arena, const Name *name) { return BUILD(VAR, .name = name); }

Node *build_cst(Arena *arena, Word value) { return BUILD(CST, .value = value); }

Node *build_string(Arena *arena, const Name *bytes) { return BUILD(STRING, .name = bytes); }

Node *build_unary(Arena *arena, Operator op, Node *operand) {
    return BUILD(OP1, .op = op, .operand = operand);
}

static Node *choice(Arena *arena, Sugar sugar, Node *condition, Node *if_true, Node *if_false) {
    return BUILD(EIF, .sugar = sugar, .parts = {condition, if_true, if_false});
}

static Node *negation(Arena *arena, Sugar sugar, Node *operand) {
    return choice(arena, sugar, operand, implied(arena, 0), implied(arena, 1));
}

Node *build_binary(Arena *arena, Operator op, Node *left, Node *right) {
    switch (op) {
    case C_EQ:
    case C_LT:
    case C_LE: return BUILD(CMP, .op = op, .parts = {left, right});
    case C_GT: return BUILD(CMP, .op = C_LT, .parts = {right, left}, .sugar = SUGAR_GREATER);
    case C_GE: return BUILD(CMP, .op = C_LE, .parts = {right, left}, .sugar = SUGAR_GREATER);
    case C_NE: return negation(arena, SUGAR_NOT_EQUAL, build_binary(arena, C_EQ, left, right));
    default: return BUILD(OP2, .op = op, .parts = {left, right});
    }
}

Node *build_not(Arena *arena, Node *operand) { return negation(arena, SUGAR_NOT, operand); }

Node *build_and(Arena *arena, Node *left, Node *right) {
    return choice(arena, SUGAR_AND, left, right, implied(arena, 0));
}

Node *build_or(Arena *arena, Node *left, Node *right) {
    return choice(arena, SUGAR_OR, left, implied(arena, 1), right);
}

Node *build_ternary(Arena *arena, Node *condition, Node *if_true, Node *if_false) {
    return choice(arena, SUGAR_NONE, condition, if_true, if_false);
}

Node *build_assign(Arena *arena, Operator op, Node *place, Node *assigned) {
    Node store = {.op = op, .assigned = assigned, .span = place->span};
    bool is_plain = op == OP_NONE;
    if (place->kind == NODE_VAR) {
        store.kind = is_plain ? NODE_SET_VAR : NODE_OPSET_VAR;
        store.name = place->name;
        store.name_span = place->name_span;
    } else if (place->op == S_INDEX && place->left->kind == NODE_VAR) {
        store.kind = is_plain ? NODE_SET_ARRAY : NODE_OPSET_ARRAY;
        store.name = place->left->name;
        store.name_span = place->left->name_span;
        store.index = place->right;
    } else {
        bool is_pointed_at = place->op == M_DEREF;
        store.kind = is_plain ? NODE_SET_DEREF : NODE_OPSET_DEREF;
        store.address = is_pointed_at ? place->operand : build_unary(arena, M_ADDR, place);
        store.sugar = is_pointed_at ? SUGAR_NONE : SUGAR_INDEXED_STORE;
    }
    return build_node(arena, store);
}

Node *build_sequence(Arena *arena, Nodes items) { return BUILD(ESEQ, .items = items); }

Node *build_call(Arena *arena, const Name *callee, Nodes arguments) {
    return BUILD(CALL, .name = callee, .items = arguments);
}

/* A declaration that stands alone as a branch or a body ends there. */
static Node *scoped(Arena *arena, Node *statement) {
    if (!statement || statement->kind != NODE_CLOCAL) return statement;
    return BUILD(CBLOCK, .items = NODES(arena, statement), .sugar = SUGAR_IMPLIED);
}

Node *build_expression_statement(Arena *arena, Node *expression) {
    return BUILD(CEXPR, .operand = expression);
}

Node *build_if(Arena *arena, Node *condition, Node *if_true, Node *if_false) {
    if (!if_false) if_false = BUILD(CBLOCK, .sugar = SUGAR_IMPLIED);
    return BUILD(CIF, .parts = {condition, scoped(arena, if_true), scoped(arena, if_false)});
}

Node *build_block(Arena *arena, Nodes statements) { return BUILD(CBLOCK, .items = statements); }

Node *build_local(Arena *arena, Nodes declarations) { return BUILD(CLOCAL, .items = declarations); }

Node *build_while(Arena *arena, Node *condition, Node *body) {
    return BUILD(CWHILE, .parts = {condition, scoped(arena, body)}, .tests_first = true);
}

Node *build_do_while(Arena *arena, Node *body, Node *condition) {
    return BUILD(CWHILE, .parts = {condition, scoped(arena, body)});
}

Node *build_for(Arena *arena, Node *start, Node *condition, Node *step, Node *body) {
    if (!condition) condition = implied(arena, 1);
    Node *loop = BUILD(CWHILE, .parts = {condition, scoped(arena, body), step}, .tests_first = true,
                       .sugar = SUGAR_FOR);
    Nodes items = start ? NODES(arena, start, loop) : NODES(arena, loop);
    return BUILD(CBLOCK, .items = items, .sugar = SUGAR_FOR);
}

Node *build_break(Arena *arena) { return build_node(arena, (Node){.kind = NODE_CBREAK}); }

Node *build_continue(Arena *arena) { return build_node(arena, (Node){.kind = NODE_CCONTINUE}); }

Node *build_return(Arena *arena, Node *operand) { return BUILD(CRETURN, .operand = operand); }

Node *build_throw(Arena *arena, const Name *exception, Node *operand) {
    return BUILD(CTHROW, .name = exception, .operand = operand ? operand : implied(arena, 0));
}

Node *build_switch(Arena *arena, Node *subject, Nodes cases) {
    return BUILD(CSWITCH, .operand = subject, .items = cases);
}

Node *build_case(Arena *arena, Node *label, Nodes statements) {
    return BUILD(CASE, .operand = label, .body = build_block(arena, statements));
}

Node *build_try(Arena *arena, Node *body, Nodes catches, Node *finally) {
    return BUILD(CTRY, .body = scoped(arena, body), .items = catches,
                 .finally = scoped(arena, finally));
}

Node *build_catch(Arena *arena, const Name *exception, Node *variable, Node *body) {
    return BUILD(CATCH, .name = exception, .operand = variable, .body = scoped(arena, body));
}

Node *build_declaration(Arena *arena, const Name *name, Node *initialiser) {
    return BUILD(CDECL, .name = name, .operand = initialiser);
}

Node *build_function(Arena *arena, const Name *name, Nodes parameters, bool is_variadic,
                     Node *body) {
    return BUILD(CFUN, .name = name, .items = parameters, .is_variadic = is_variadic, .body = body);
}

Node *build_program(Arena *arena, Nodes definitions) {
    return BUILD(PROGRAM, .items = definitions);
}
