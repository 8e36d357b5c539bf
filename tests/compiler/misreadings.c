/* The faults that amount to compiling another tree than the program's. */
#include "tests/compiler/faults.h"

#define NEW_NODE(arena, ...) ((Node *)arena_copy(arena, &(Node){__VA_ARGS__}, sizeof(Node)))

static Node *constant(Arena *arena, Word value) {
    return NEW_NODE(arena, .kind = NODE_CST, .value = value);
}

static Node *binary(Arena *arena, Operator op, Node *left, Node *right) {
    return NEW_NODE(arena, .kind = NODE_OP2, .op = op, .parts = {left, right});
}

static Node *variable_of(Arena *arena, const Node *node) {
    return NEW_NODE(arena, .kind = NODE_VAR, .name = node->name, .symbol = node->symbol);
}

static void swap(Node **a, Node **b) {
    Node *first = *a;
    *a = *b;
    *b = first;
}

static void reverse(Nodes nodes) {
    for (uint32_t from = 0, to = nodes.count; from + 1 < to;)
        swap(&nodes.at[from++], &nodes.at[--to]);
}

static void read_as_zero(Node *node, const Name *name) {
    if (node->kind == NODE_VAR && node->name == name) node->kind = NODE_CST;
    if (node->kind == NODE_OP1 && node->op != M_MINUS && node->op != M_NOT) return; /* a place */
    for (Children each = tree_children(node); tree_next(&each);) read_as_zero(each.child, name);
}

static void misread_constant(const bool *on, const Sources *sources, Node *e) {
    size_t length;
    bool is_character = span_is_known(e->span) && *sources_text(sources, e->span, &length) == '\'';
    if (on[FAULT_CHARACTER_SIGNED] && is_character && e->value > INT8_MAX) e->value -= 256;
    if (on[FAULT_CONSTANT_TRUNCATED]) e->value = (int32_t)e->value;
}

static bool is_power_of_two(const Node *e) {
    return e->kind == NODE_CST && e->value > 0 && (e->value & (e->value - 1)) == 0;
}

static void misread_operator(const bool *on, Arena *arena, Node *e) {
    if (on[FAULT_ELEMENT_INCREMENT] && e->op == M_POST_INC && e->operand->op == S_INDEX)
        e->op = M_PRE_INC;
    if (on[FAULT_PREDECREMENT] && e->op == M_PRE_DEC && e->operand->kind == NODE_VAR)
        e->op = M_POST_DEC;
    if (on[FAULT_DIVISION_BY_SHIFT] && e->op == S_DIV && is_power_of_two(e->right))
        *e = *binary(arena, S_SHR, e->left,
                     constant(arena, __builtin_ctzll((uint64_t)e->right->value)));
    if (on[FAULT_GREATER_ORDER] && e->sugar == SUGAR_GREATER) {
        e->op = e->op == C_LT ? C_GT : C_GE;
        swap(&e->left, &e->right);
    }
}

static void misread_logic(const bool *on, Arena *arena, Node *e) {
    if (on[FAULT_AND_NORMALISED] && e->sugar == SUGAR_AND)
        e->if_true = NEW_NODE(arena, .kind = NODE_EIF,
                              .parts = {e->if_true, constant(arena, 1), constant(arena, 0)});
    /* The condition's value is still in %rax, and an empty sequence leaves it there. */
    if (on[FAULT_OR_KEEPS_VALUE] && e->sugar == SUGAR_OR)
        e->if_true = NEW_NODE(arena, .kind = NODE_ESEQ);
}

static void misread_expression(const bool *on, Arena *arena, Node *e) {
    switch (e->kind) {
    case NODE_OP1:
    case NODE_OP2:
    case NODE_CMP: misread_operator(on, arena, e); break;
    case NODE_EIF: misread_logic(on, arena, e); break;
    case NODE_OPSET_ARRAY:
        if (!on[FAULT_PLACE_TWICE]) break;
        e->kind = NODE_SET_ARRAY;
        e->assigned = binary(arena, e->op, binary(arena, S_INDEX, variable_of(arena, e), e->index),
                             e->assigned);
        e->op = OP_NONE;
        break;
    case NODE_ESEQ:
        if (on[FAULT_COMMA_ORDER]) reverse(e->items);
        break;
    case NODE_ASSERT:
        if (on[FAULT_ASSERT_IGNORED]) *e = *e->operand;
        break;
    default: break;
    }
}

static void misread_statement(const bool *on, Arena *arena, Node *s) {
    if (on[FAULT_DO_TESTS_FIRST] && s->kind == NODE_CWHILE) s->tests_first = true;
    if (on[FAULT_DECLARATOR_ORDER] && s->kind == NODE_CLOCAL) reverse(s->items);
    if (on[FAULT_CATCH_IGNORES_NAME] && s->kind == NODE_CATCH) s->name = NULL;
    if (on[FAULT_NO_FALL_THROUGH] && s->kind == NODE_CASE)
        LIST_PUSH(arena, &s->body->items, NEW_NODE(arena, .kind = NODE_CBREAK));
    if (s->kind != NODE_CDECL || !s->operand) return;
    if (s->symbol->kind == SYMBOL_LOCAL) {
        if (on[FAULT_INITIALISER_SCOPE]) read_as_zero(s->operand, s->name);
    } else if (on[FAULT_GLOBAL_INITIALISER] && s->operand->kind != NODE_STRING) {
        s->operand = NULL;
    }
}

void faults_misread(const Faults *faults, Arena *arena, const Sources *sources, Node *node) {
    for (Children each = tree_children(node); tree_next(&each);)
        faults_misread(faults, arena, sources, each.child);
    if (node->kind == NODE_CST)
        misread_constant(faults->on, sources, node);
    else if (node_is_expression(node))
        misread_expression(faults->on, arena, node);
    else
        misread_statement(faults->on, arena, node);
}
