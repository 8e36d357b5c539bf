/* The edits that make expressions smaller. */
#include <string.h>

#include "parser/tree/build.h"
#include "tools/oracle/pmc/passes/passes.h"
#include "tools/oracle/pmc/passes/usage.h"

static bool is_literal(const Node *node) {
    return node->kind == NODE_CST || node->kind == NODE_STRING;
}

/* With its own value in its place, the rest of the program does what it did. */
static bool try_own_value(Search *search, Node **place) {
    Word value = search_values_of(search, place).at[0];
    return search_try_node(search, place, build_cst(search->arena, value));
}

static bool try_an_operand(Search *search, Node **place) {
    const Node *node = *place;
    bool takes_strings = node->kind == NODE_EIF || search->gate.test.is_about_build;
    if (node->sugar == SUGAR_NOT_EQUAL || node->sugar == SUGAR_INDEXED_STORE) {
        if (node->sugar == SUGAR_INDEXED_STORE && search_try_node(search, place, node->assigned))
            return true;
        node = node->operand;
    }
    for (Children each = tree_children(node); tree_next(&each);)
        if ((takes_strings ? each.child->kind != NODE_CST : !is_literal(each.child)) &&
            search_try_node(search, place, each.child))
            return true;
    return false;
}

/* The text without its conversion of that number, counting from 0; NULL if it has too few. */
static const char *without_conversion(Arena *arena, const char *format, uint32_t number) {
    for (const char *at = format; (at = strchr(at, '%'));) {
        const char *end = at + 1 + strspn(at + 1, "-+ #.0123456789lh");
        if (!*end++) return NULL;
        if (end[-1] != '%' && number-- == 0)
            return arena_printf(arena, "%.*s%s", (int)(at - format), format, end + (*end == ' '));
        at = end;
    }
    return NULL;
}

/* An argument of printf goes together with its conversion. */
static Nodes without_item(Search *search, const Node *node, uint32_t index) {
    Nodes items = nodes_splice(search->arena, node->items, index, index + 1, NO_NODES);
    for (uint32_t i = 0; node->kind == NODE_CALL && i < index; i++) {
        if (items.at[i]->kind != NODE_STRING) continue;
        const char *format =
            without_conversion(search->arena, items.at[i]->name->text, index - i - 1);
        if (format) items.at[i] = build_string(search->arena, search_name(search, format));
        break;
    }
    return items;
}

static void drop_items(Search *search, Node *node) {
    uint32_t least = node->kind == NODE_ESEQ ? 2 : 0;
    for (uint32_t i = node->items.count; i-- > 0 && node->items.count > least;)
        search_try_items(search, node, without_item(search, node, i));
}

/* x op= e  →  x = e, and likewise for the other places */
static bool try_plain_assignment(Search *search, Node **place) {
    Node plain = **place;
    if (plain.kind < NODE_OPSET_VAR || plain.kind > NODE_OPSET_DEREF) return false;
    plain.kind -= NODE_OPSET_VAR - NODE_SET_VAR;
    plain.op = OP_NONE;
    return search_try_node(search, place, build_node(search->arena, plain));
}

static void simplify(Search *search, Node **place, bool value_is_used) {
    while (!is_literal(*place)) {
        if (value_is_used && try_own_value(search, place)) return;
        if (!try_an_operand(search, place) && !try_plain_assignment(search, place)) break;
    }
    drop_items(search, *place);
}

void pass_simplify_expression(Search *search, Node **place) {
    Node *parent = *place;
    for (Children each = tree_children(parent); tree_next(&each);) {
        bool is_hidden = parent->sugar == SUGAR_NOT_EQUAL && each.child->kind == NODE_CMP;
        if (node_is_expression(each.child) && !is_hidden)
            simplify(search, each.place, parent->kind != NODE_CEXPR);
    }
}

static bool try_a_descendant(Search *search, Node **place, const Node *node) {
    for (Children each = tree_children(node); tree_next(&each);)
        if ((!is_literal(each.child) && search_try_node(search, place, each.child)) ||
            try_a_descendant(search, place, each.child))
            return true;
    return false;
}

/* In *&x or a[f()][0], no operator can go alone. */
void pass_hoist_expression(Search *search, Node **place) {
    for (Children each = tree_children(*place); tree_next(&each);)
        if (node_is_expression(each.child) && each.child->kind != NODE_ASSERT)
            try_a_descendant(search, each.place, each.child);
}

static void simplify_constant(Search *search, Node **place) {
    static const Word plain[] = {0, 1, 2, -1, INT64_C(1) << 32};
    for (size_t i = 0; i < COUNT_OF(plain) && plain[i] != (*place)->value; i++)
        if (search_try_node(search, place, build_cst(search->arena, plain[i]))) return;
}

static bool try_without_bytes(Search *search, Node **place, size_t begin, size_t end) {
    const Name *bytes = (*place)->name;
    Text shorter = text_new(search->arena);
    text_append(&shorter, bytes->text, begin);
    text_append(&shorter, bytes->text + end, bytes->length - end);
    const Name *name =
        names_intern(&search->gate.original->program->base.names, shorter.chars, shorter.length);
    return search_try_node(search, place, build_string(search->arena, name));
}

/* A format keeps its conversions and its last line end, which cost nothing to read. */
static void simplify_string(Search *search, Node **place) {
    const char *text = (*place)->name->text;
    const char *conversion = strchr(text, '%');
    if (conversion && strlen(conversion) > 1 && text[strlen(text) - 1] == '\n') {
        if (conversion > text) try_without_bytes(search, place, 0, (size_t)(conversion - text));
        return;
    }
    for (size_t size = (*place)->name->length / 2; size > 0; size /= 2)
        for (size_t end = (*place)->name->length; end >= size; end -= size)
            if ((*place)->name->length > size) try_without_bytes(search, place, end - size, end);
}

void pass_simplify_literal(Search *search, Node **place) {
    if ((*place)->kind == NODE_CST && (*place)->sugar != SUGAR_IMPLIED)
        simplify_constant(search, place);
    if ((*place)->kind == NODE_STRING &&
        !search_try_node(search, place, build_cst(search->arena, 0)))
        simplify_string(search, place);
}
