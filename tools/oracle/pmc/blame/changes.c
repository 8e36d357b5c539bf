#include "tools/oracle/pmc/blame/changes.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "parser/tree/build.h"
#include "tools/oracle/pmc/blame/guards.h"
#include "tools/oracle/pmc/blame/rewriter.h"

static Node *assignment(Arena *arena, const Name *variable, Node *value) {
    return build_node(arena, (Node){.kind = NODE_SET_VAR, .name = variable, .assigned = value});
}

static void reverse_from(Nodes items, uint32_t first) {
    for (uint32_t low = first, high = items.count; low + 1 < high; low++, high--) {
        Node *item = items.at[low];
        items.at[low] = items.at[high - 1];
        items.at[high - 1] = item;
    }
}

Node *digits_as_decimal(Rewriter *rewriter, Node *node) {
    node->value = strtoll(arena_printf(rewriter->arena, "%" PRIo64, node->value), NULL, 10);
    return node;
}

Node *string_made_unique(Rewriter *rewriter, Node *node) {
    Text bytes = text_new(rewriter->arena);
    text_append(&bytes, node->name->text, node->name->length + 1);
    text_printf(&bytes, "%u", rewriter->serial++);
    node->name = names_intern(rewriter->names, bytes.chars, bytes.length);
    return node;
}

/* As OCaml's String.escaped does it. */
Node *string_escaped_in_decimal(Rewriter *rewriter, Node *node) {
    Text bytes = text_new(rewriter->arena);
    for (uint32_t i = 0; i < node->name->length; i++) {
        unsigned byte = (uint8_t)node->name->text[i];
        if (!isprint((int)byte) && !strchr("\n\t\r\b", (int)byte))
            byte = byte / 100 * 64 + byte / 10 % 10 * 8 + byte % 10;
        text_put_char(&bytes, (char)byte);
    }
    node->name = names_intern(rewriter->names, bytes.chars, bytes.length);
    return node;
}

Node *items_reversed(Rewriter *rewriter, Node *node) {
    (void)rewriter;
    reverse_from(node->items, 0);
    return node;
}

/* Puts a variable in place of each argument, and gives the assignments, from left to right. */
static Nodes hoist_arguments(Rewriter *rewriter, Node *call) {
    Nodes assignments = {0};
    for (uint32_t i = 0; i < call->items.count; i++) {
        const Name *variable = rewriter_fresh_variable(rewriter);
        LIST_PUSH(rewriter->arena, &assignments,
                  assignment(rewriter->arena, variable, call->items.at[i]));
        call->items.at[i] = build_var(rewriter->arena, variable);
    }
    return assignments;
}

static Node *preceded(Rewriter *rewriter, Nodes first, Node *last) {
    if (first.count == 0) return last;
    return build_sequence(rewriter->arena, build_append(rewriter->arena, first, last));
}

Node *arguments_from_the_left(Rewriter *rewriter, Node *node) {
    return preceded(rewriter, hoist_arguments(rewriter, node), node);
}

Node *variable_arguments_last(Rewriter *rewriter, Node *node) {
    Nodes assignments = hoist_arguments(rewriter, node), ordered = {0};
    for (int wants_variable = 0; wants_variable <= 1; wants_variable++)
        for (uint32_t i = assignments.count; i-- > 0;)
            if ((assignments.at[i]->assigned->kind == NODE_VAR) == wants_variable)
                LIST_PUSH(rewriter->arena, &ordered, assignments.at[i]);
    return preceded(rewriter, ordered, node);
}

static Node *passed_in_reverse(Rewriter *rewriter, Node *call, uint32_t first) {
    Nodes assignments = hoist_arguments(rewriter, call);
    reverse_from(assignments, 0);
    reverse_from(call->items, first);
    return preceded(rewriter, assignments, call);
}

Node *arguments_reversed(Rewriter *rewriter, Node *node) {
    return passed_in_reverse(rewriter, node, 0);
}

Node *stack_arguments_reversed(Rewriter *rewriter, Node *node) {
    return passed_in_reverse(rewriter, node, REGISTER_ARGUMENTS);
}

Node *callee_first(Rewriter *rewriter, Node *node) {
    Arena *arena = rewriter->arena;
    Node *callee = build_var(arena, node->name);
    node->name = rewriter_fresh_variable(rewriter);
    return preceded(rewriter, NODES(arena, assignment(arena, node->name, callee)), node);
}

/* int x = e  →  int t = (x = e) */
static Node *assigning_declarator(Rewriter *rewriter, const Node *declarator) {
    Arena *arena = rewriter->arena;
    Node *value =
        declarator->operand ? assignment(arena, declarator->name, declarator->operand) : NULL;
    return build_declaration(arena, rewriter_fresh_variable(rewriter), value);
}

Node *declaration_as_assignment(Rewriter *rewriter, Node *node) {
    return assigning_declarator(rewriter, node);
}

Node *declaration_unseen(Rewriter *rewriter, Node *node) {
    node->name = names_intern_string(
        rewriter->names, arena_printf(rewriter->arena, "unseen__%u", rewriter->serial++));
    return node;
}

/* int x = a, y = b  →  int x, y, t = (y = b), u = (x = a) */
Node *declarators_from_the_right(Rewriter *rewriter, Node *node) {
    Nodes declarators = node->items;
    node->items = NO_NODES;
    for (uint32_t i = 0; i < declarators.count; i++)
        LIST_PUSH(rewriter->arena, &node->items,
                  build_declaration(rewriter->arena, declarators.at[i]->name, NULL));
    for (uint32_t i = declarators.count; i-- > 0;)
        LIST_PUSH(rewriter->arena, &node->items, assigning_declarator(rewriter, declarators.at[i]));
    return node;
}

/* int x = e  →  int x, t = (x = e) */
Node *initialiser_after_binding(Rewriter *rewriter, Node *node) {
    Nodes declarators = node->items;
    node->items = NO_NODES;
    for (uint32_t i = 0; i < declarators.count; i++) {
        Node *assigning = assigning_declarator(rewriter, declarators.at[i]);
        declarators.at[i]->operand = NULL;
        LIST_PUSH(rewriter->arena, &node->items, declarators.at[i]);
        LIST_PUSH(rewriter->arena, &node->items, assigning);
    }
    return node;
}

Node *initialisers_dropped(Rewriter *rewriter, Node *node) {
    if (node->kind == NODE_CDECL) node->operand = NULL;
    for (uint32_t i = 0; i < node->items.count; i++)
        initialisers_dropped(rewriter, node->items.at[i]);
    return node;
}

Node *default_never_chosen(Rewriter *rewriter, Node *node) {
    static const Word unlikely = 0x123456789ABCDEF;
    node->operand = build_cst(rewriter->arena, unlikely);
    return node;
}

Node *one_exception_name(Rewriter *rewriter, Node *node) {
    node->name = names_intern_string(rewriter->names, "AssertionFailure");
    return node;
}

Node *later_handlers_dropped(Rewriter *rewriter, Node *node) {
    (void)rewriter;
    node->items.count = 1;
    return node;
}
