/* What can be done to any tree, whatever its constructors. */
#include "parser/tree/tree.h"

#include <string.h>

/* How many of a node's parts come before its items. */
static uint32_t parts_before_items(const Node *node) {
    return node->kind == NODE_CFUN ? 0 : NODE_PARTS - 1;
}

static Node **place_at(Node *node, uint32_t position) {
    uint32_t before = parts_before_items(node);
    if (position < before) return &node->parts[position];
    if (position - before < node->items.count) return &node->items.at[position - before];
    return &node->parts[position - node->items.count];
}

bool tree_next(Children *each) {
    while (each->position < NODE_PARTS + each->parent->items.count) {
        each->place = place_at(each->parent, each->position++);
        each->child = *each->place;
        if (each->child) return true;
    }
    return false;
}

static Node *copy_one(Arena *arena, const Node *node) {
    Node *copy = arena_copy(arena, node, sizeof *node);
    uint32_t count = node->items.count;
    copy->items = (Nodes){count ? arena_copy(arena, node->items.at, count * sizeof(Node *)) : NULL,
                          count, count};
    copy->symbol = NULL;
    copy->site = SITE_NONE;
    copy->slot = 0;
    copy->cases = NULL;
    return copy;
}

Node *tree_copy(Arena *arena, const Node *node) {
    if (!node) return NULL;
    Node *copy = copy_one(arena, node);
    for (Children each = tree_children(copy); tree_next(&each);)
        *each.place = tree_copy(arena, each.child);
    return copy;
}

static bool names_equal(const Name *a, const Name *b) {
    if (!a || !b) return a == b;
    return a->length == b->length && memcmp(a->text, b->text, a->length) == 0;
}

static bool heads_equal(const Node *a, const Node *b) {
    if (a->kind != b->kind) return false;
    if (a->kind == NODE_CST) return a->value == b->value;
    return a->op == b->op && a->tests_first == b->tests_first && a->is_variadic == b->is_variadic &&
           a->items.count == b->items.count && names_equal(a->name, b->name);
}

bool tree_equal(const Node *a, const Node *b) {
    if (!a || !b) return a == b;
    if (!heads_equal(a, b)) return false;
    /* An assertion's message only says where it stands. */
    if (a->kind == NODE_ASSERT) return tree_equal(a->operand, b->operand);
    for (int i = 0; i < NODE_PARTS; i++)
        if (!tree_equal(a->parts[i], b->parts[i])) return false;
    for (uint32_t i = 0; i < a->items.count; i++)
        if (!tree_equal(a->items.at[i], b->items.at[i])) return false;
    return true;
}

size_t tree_size(const Node *node) {
    size_t size = 1;
    for (Children each = tree_children(node); tree_next(&each);) size += tree_size(each.child);
    return size;
}

const char *tree_constructor_name(NodeKind kind) {
#define NAMED(constructor) [NODE_##constructor] = #constructor
    static const char *const names[] = {
        NAMED(VAR),       NAMED(CST),       NAMED(STRING),      NAMED(OP1),
        NAMED(OP2),       NAMED(CMP),       NAMED(SET_VAR),     NAMED(SET_ARRAY),
        NAMED(SET_DEREF), NAMED(OPSET_VAR), NAMED(OPSET_ARRAY), NAMED(OPSET_DEREF),
        NAMED(EIF),       NAMED(ESEQ),      NAMED(CALL),        NAMED(ASSERT),
        NAMED(VA_START),  NAMED(VA_ARG),    NAMED(CEXPR),       NAMED(CIF),
        NAMED(CBLOCK),    NAMED(CLOCAL),    NAMED(CWHILE),      NAMED(CBREAK),
        NAMED(CCONTINUE), NAMED(CRETURN),   NAMED(CTHROW),      NAMED(CSWITCH),
        NAMED(CTRY),      NAMED(CASE),      NAMED(CATCH),       NAMED(CDECL),
        NAMED(CFUN),      NAMED(PROGRAM),
    };
#undef NAMED
    return names[kind];
}

#define SPELLED(op, symbol) [op] = {#op, symbol}
static const struct {
    const char *name, *symbol;
} operators[OPERATOR_COUNT] = {
    SPELLED(OP_NONE, ""),      SPELLED(M_MINUS, "-"),    SPELLED(M_NOT, "~"),
    SPELLED(M_ADDR, "&"),      SPELLED(M_DEREF, "*"),    SPELLED(M_POST_INC, "++"),
    SPELLED(M_POST_DEC, "--"), SPELLED(M_PRE_INC, "++"), SPELLED(M_PRE_DEC, "--"),
    SPELLED(S_MUL, "*"),       SPELLED(S_ADD, "+"),      SPELLED(S_SUB, "-"),
    SPELLED(S_DIV, "/"),       SPELLED(S_MOD, "%"),      SPELLED(S_SHL, "<<"),
    SPELLED(S_SHR, ">>"),      SPELLED(S_AND, "&"),      SPELLED(S_OR, "|"),
    SPELLED(S_XOR, "^"),       SPELLED(S_INDEX, "[]"),   SPELLED(C_EQ, "=="),
    SPELLED(C_LT, "<"),        SPELLED(C_LE, "<="),      SPELLED(C_NE, "!="),
    SPELLED(C_GT, ">"),        SPELLED(C_GE, ">="),
};
#undef SPELLED

const char *tree_operator_name(Operator op) { return operators[op].name; }

const char *tree_operator_symbol(Operator op) { return operators[op].symbol; }
