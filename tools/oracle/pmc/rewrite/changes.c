#include "tools/oracle/pmc/rewrite/changes.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "parser/tree/build.h"
#include "tools/oracle/pmc/passes/usage.h"
#include "tools/oracle/pmc/rewrite/guards.h"
#include "tools/oracle/pmc/rewrite/rewriter.h"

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

/* ---- Detours */

Node *unchanged(Rewriter *rewriter, Node *node) {
    (void)rewriter;
    return node;
}

Node *spelling_forgotten(Rewriter *rewriter, Node *node) {
    return build_cst(rewriter->arena, node->value);
}

static Node *in_pieces(Arena *arena, Word value) {
    enum { BASE = 1 << 16 };
    if (value == (int32_t)value) return build_cst(arena, value);
    Node *high = build_binary(arena, S_MUL, in_pieces(arena, value / BASE), build_cst(arena, BASE));
    return value % BASE ? build_binary(arena, S_ADD, high, build_cst(arena, value % BASE)) : high;
}

Node *constant_in_pieces(Rewriter *rewriter, Node *node) {
    return in_pieces(rewriter->arena, node->value);
}

Node *string_made_plain(Rewriter *rewriter, Node *node) {
    char *bytes = arena_copy_text(rewriter->arena, node->name->text, node->name->length);
    for (char *at = bytes; at < bytes + node->name->length; at++)
        if (*at == '"' || *at == '\\' || (*at != '\n' && !isprint((uint8_t)*at))) *at = 'x';
    return build_string(rewriter->arena, names_intern(rewriter->names, bytes, node->name->length));
}

static const Name *numbered(Rewriter *rewriter, const char *stem, unsigned number) {
    return names_intern_string(rewriter->names,
                               arena_printf(rewriter->arena, "%s_%u", stem, number));
}

Node *renamed(Rewriter *rewriter, Node *node) {
    node->name = numbered(rewriter, node->name->text, node->symbol->site);
    return node;
}

Node *return_added(Rewriter *rewriter, Node *node) {
    Arena *arena = rewriter->arena;
    node->body->items =
        build_append(arena, node->body->items, build_return(arena, build_cst(arena, 0)));
    return node;
}

static Node *spare_variable(Rewriter *rewriter) {
    return build_declaration(rewriter->arena, numbered(rewriter, SPARE, ++rewriter->serial), NULL);
}

/* Two, so that the stack is aligned as it was. */
Node *spare_locals_added(Rewriter *rewriter, Node *node) {
    for (int i = 0; i < 2; i++)
        node->items = build_append(rewriter->arena, node->items, spare_variable(rewriter));
    return node;
}

Node *spare_globals_added(Rewriter *rewriter, Node *node) {
    Nodes definitions = node->items;
    node->items = NO_NODES;
    for (uint32_t i = 0; i < definitions.count; i++) {
        LIST_PUSH(rewriter->arena, &node->items, definitions.at[i]);
        if (definitions.at[i]->kind == NODE_CDECL)
            LIST_PUSH(rewriter->arena, &node->items, spare_variable(rewriter));
    }
    return node;
}

static void put_in_variable(Rewriter *rewriter, Node **operand, Nodes *steps) {
    const Name *variable = rewriter_fresh_variable(rewriter);
    LIST_PUSH(rewriter->arena, steps, assignment(rewriter->arena, variable, *operand));
    *operand = build_var(rewriter->arena, variable);
}

static bool is_constant(const Node *node) {
    for (Children each = tree_children(node); tree_next(&each);)
        if (!is_constant(each.child)) return false;
    return !node->symbol;
}

/* In the order of the rules, from the last to the first. */
Node *operands_in_variables(Rewriter *rewriter, Node *node) {
    Node *user = node->kind == NODE_OP1 ? node->operand : node; /* the a[i] of a[i]++ */
    LIST(Node **) operands = {0};
    for (Children each = tree_children(user); tree_next(&each);)
        LIST_PUSH(rewriter->arena, &operands, each.place);
    Nodes steps = {0};
    for (uint32_t i = operands.count; i-- > 0;) {
        NodeKind kind = (*operands.at[i])->kind;
        bool is_array = user->op == S_INDEX && i == 0;
        bool is_plain =
            kind == NODE_VAR ? i == 0 : !is_array && (kind == NODE_CST || kind == NODE_STRING);
        bool can_stay = user->op == S_INDEX && i == 1 && user->left->kind != NODE_VAR &&
                        is_constant(user->right);
        if (!is_plain && !can_stay) put_in_variable(rewriter, operands.at[i], &steps);
    }
    if (node->sugar == SUGAR_INDEXED_STORE) node->sugar = SUGAR_NONE;
    return preceded(rewriter, steps, node);
}

Node *value_in_variable(Rewriter *rewriter, Node *node) {
    Nodes steps = {0};
    put_in_variable(rewriter, &node->operand, &steps);
    return build_block(
        rewriter->arena,
        NODES(rewriter->arena, build_expression_statement(rewriter->arena, steps.at[0]), node));
}

static bool calls(const Node *call, const char *name) {
    return strcmp(call->name->text, name) == 0;
}

static Node *library_call(Rewriter *rewriter, const char *name, Nodes arguments) {
    return build_call(rewriter->arena, names_intern_string(rewriter->names, name), arguments);
}

/* calloc(a, b)  →  (t = a * b, memset(malloc(t), 0, t)), where memset is then called for its
 * effect, as is whatever else gives its first argument back. */
Node *wide_result_unused(Rewriter *rewriter, Node *node) {
    Arena *arena = rewriter->arena;
    Nodes steps = {0};
    if (node->items.count < 2) return left_out(rewriter, node);
    if (calls(node, "realloc"))
        return library_call(rewriter, "malloc", NODES(arena, node->items.at[1]));
    if (calls(node, "calloc")) {
        Node *size = build_binary(arena, S_MUL, node->items.at[0], node->items.at[1]);
        put_in_variable(rewriter, &size, &steps);
        Node *block = library_call(rewriter, "malloc", NODES(arena, tree_copy(arena, size)));
        node = library_call(rewriter, "memset", NODES(arena, block, build_cst(arena, 0), size));
    }
    if (!calls(node, "memset") && !calls(node, "memcpy") && !calls(node, "strcpy"))
        return left_out(rewriter, node);
    put_in_variable(rewriter, &node->items.at[0], &steps);
    return preceded(rewriter, build_append(arena, steps, node),
                    tree_copy(arena, node->items.at[0]));
}

/* A function keeps the parameters that it loses, as locals that hold 1. A printf keeps its last
 * argument only. */
Node *stack_arguments_dropped(Rewriter *rewriter, Node *node) {
    Arena *arena = rewriter->arena;
    Nodes items = node->items, lost = {0}, steps = {0};
    node->items.count = REGISTER_ARGUMENTS;
    if (node->kind == NODE_CALL && calls(node, "printf"))
        node->items =
            NODES(arena, build_string(arena, names_intern_string(rewriter->names, "%ld\n")),
                  items.at[items.count - 1]);
    if (node->kind == NODE_CALL) return node;
    for (uint32_t i = REGISTER_ARGUMENTS; i < items.count; i++) {
        LIST_PUSH(arena, &lost, items.at[i]);
        LIST_PUSH(arena, &steps,
                  build_expression_statement(
                      arena, assignment(arena, items.at[i]->name, build_cst(arena, 1))));
    }
    steps = nodes_splice(arena, steps, 0, 0, NODES(arena, build_local(arena, lost)));
    node->body = build_block(arena, build_append(arena, steps, node->body));
    return node;
}

/* try s … finally f  →  { f try s … }, where f runs however s ends */
Node *finally_dropped(Rewriter *rewriter, Node *node) {
    Node *finally = node->finally;
    node->finally = NULL;
    return build_block(rewriter->arena,
                       NODES(rewriter->arena, finally, node->items.count ? node : node->body));
}

/* The nearest thing that does without the node's own construct. */
Node *left_out(Rewriter *rewriter, Node *node) {
    Arena *arena = rewriter->arena;
    if (node->kind == NODE_OP2 && node->op != S_INDEX)
        return node->op == S_ADD ? node->left : build_binary(arena, S_ADD, node->left, node->right);
    if (node->op == M_MINUS || node->op == M_NOT || node->kind == NODE_EIF) return node->operand;
    if (node_is_store(node)) return node->assigned;
    if (node->kind == NODE_ESEQ) return node->items.at[node->items.count - 1];
    if (node_is_expression(node)) return build_cst(arena, 1);
    if (node->kind == NODE_CIF) return node->if_true;
    if (node->kind != NODE_CTRY) return NULL;
    return node->finally ? build_block(arena, NODES(arena, node->finally, node->body)) : node->body;
}
