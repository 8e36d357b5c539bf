#include "tools/oracle/pmc/rewrite/rewriter.h"

#include <ctype.h>
#include <string.h>

#include "parser/print/print_source.h"
#include "parser/tree/build.h"
#include "tools/oracle/pmc/construct.h"
#include "tools/oracle/pmc/passes/usage.h"

/* What the letters of a pattern stand for, at one node. */
typedef struct {
    Node *nodes['Z' - 'A' + 1];
    const Name *variable; /* X */
    Nodes handlers;       /* H */
    const Name *fresh['z' - 'a' + 1];
    const Node *matched;
} Bindings;

static void copy_symbols(Node *copy, const Node *node) {
    copy->symbol = node->symbol;
    for (Children to = tree_children(copy), from = tree_children(node);
         tree_next(&to) && tree_next(&from);)
        copy_symbols(to.child, from.child);
}

static Node *copy_resolved(Arena *arena, const Node *node) {
    Node *copy = tree_copy(arena, node);
    copy_symbols(copy, node);
    return copy;
}

static void take_names(Rewriter *rewriter, const Node *node) {
    if (node->name) rewriter->is_taken[node->name->id] = true;
    for (Children each = tree_children(node); tree_next(&each);) take_names(rewriter, each.child);
}

/* t, u, t1, u1 and so on, but for those that the program has. */
const Name *rewriter_fresh_variable(Rewriter *rewriter) {
    const Name *name;
    do {
        unsigned number = rewriter->fresh_names++;
        name = names_intern_string(
            rewriter->names, arena_printf(rewriter->arena, "%c%.0u", "tu"[number % 2], number / 2));
    } while (name->id < rewriter->taken_count && rewriter->is_taken[name->id]);
    LIST_PUSH(rewriter->arena, &rewriter->fresh_variables,
              build_declaration(rewriter->arena, name, NULL));
    return name;
}

/* ---- Matching */

static bool is_named(const Node *node, const char *name) {
    return node->name && strcmp(node->name->text, name) == 0;
}

/* The letter of `A` or `S;`, or 0 for any other pattern. */
static char letter_of(const Node *pattern) {
    bool is_statement = pattern->kind == NODE_CEXPR;
    if (is_statement) pattern = pattern->operand;
    if (pattern->kind != NODE_VAR || pattern->name->length != 1) return 0;
    char letter = pattern->name->text[0];
    if (!strchr(is_statement ? "ST" : "ABCK", letter)) return 0;
    return letter;
}

static bool stands_for_handlers(const Node *pattern) {
    return pattern->kind == NODE_CTRY && pattern->items.count == 1 &&
           pattern->items.at[0]->body->kind == NODE_CEXPR;
}

static bool match(Bindings *bindings, const Node *pattern, Node *node);

static bool match_items(Bindings *bindings, const Node *pattern, const Node *node) {
    if (stands_for_handlers(pattern)) {
        bindings->handlers = node->items;
        return true;
    }
    if (pattern->items.count != node->items.count) return false;
    for (uint32_t i = 0; i < node->items.count; i++)
        if (!match(bindings, pattern->items.at[i], node->items.at[i])) return false;
    return true;
}

static bool match(Bindings *bindings, const Node *pattern, Node *node) {
    if (!pattern || !node) return !pattern && !node;
    char letter = letter_of(pattern);
    if (letter) {
        bindings->nodes[letter - 'A'] = node;
        return letter != 'K' || node->kind == NODE_CST;
    }
    bool is_told_by_sugar = node->kind == NODE_CMP || node->kind == NODE_EIF;
    if (pattern->kind != node->kind || pattern->op != node->op || pattern->value != node->value ||
        pattern->tests_first != node->tests_first ||
        (is_told_by_sugar && pattern->sugar != node->sugar))
        return false;
    bool is_inner_operation = node != bindings->matched && node->kind == NODE_OP2;
    if (is_inner_operation && node->is_parenthesised != pattern->is_parenthesised) return false;
    if (is_named(pattern, "X")) bindings->variable = node->name;
    for (int i = 0; i < (node->kind == NODE_ASSERT ? 1 : NODE_PARTS); i++)
        if (!match(bindings, pattern->parts[i], node->parts[i])) return false;
    return match_items(bindings, pattern, node);
}

/* ---- Instantiating */

static const Name *instantiate_name(Rewriter *rewriter, Bindings *bindings, const Node *model) {
    const Name **fresh = NULL;
    if (is_named(model, "X")) return bindings->variable;
    if (is_named(model, "mark")) fresh = &rewriter->mark;
    if (model->name && model->name->length == 1 && islower((uint8_t)model->name->text[0]))
        fresh = &bindings->fresh[model->name->text[0] - 'a'];
    if (fresh && !*fresh) *fresh = rewriter_fresh_variable(rewriter);
    return fresh ? *fresh : model->name;
}

static Node *instantiate(Rewriter *rewriter, Bindings *bindings, const Node *model) {
    char letter = letter_of(model);
    if (letter) return copy_resolved(rewriter->arena, bindings->nodes[letter - 'A']);
    const Node *matched = bindings->matched;
    Node *node = arena_copy(rewriter->arena, model, sizeof *model);
    node->span = (Span){0};
    node->symbol = NULL;
    node->name = instantiate_name(rewriter, bindings, model);
    node->items = model->items.count
                      ? build_list(rewriter->arena, model->items.at, model->items.count)
                      : NO_NODES;
    if (stands_for_handlers(model)) node->items = NO_NODES;
    for (Children each = tree_children(node); tree_next(&each);)
        *each.place = instantiate(rewriter, bindings, each.child);
    if (stands_for_handlers(model)) node->items = bindings->handlers;
    if (node->kind == NODE_ASSERT) node->message = matched->message;
    return node;
}

/* ---- Walking */

static Node *rewrite(Rewriter *rewriter, Node *node, const Spot *parent);

static void rewrite_children(Rewriter *rewriter, const Spot *spot) {
    Node *node = spot->node;
    for (int i = 0; i < NODE_PARTS; i++) {
        if (!node->parts[i]) continue;
        Node *part = rewrite(rewriter, node->parts[i], spot);
        node->parts[i] = part ? part : build_block(rewriter->arena, NO_NODES);
    }
    Nodes items = {0};
    for (uint32_t i = 0; i < node->items.count; i++) {
        Node *item = rewrite(rewriter, node->items.at[i], spot);
        if (item) LIST_PUSH(rewriter->arena, &items, item);
    }
    node->items = items;
    if (node->sugar == SUGAR_NOT_EQUAL && node->condition->kind != NODE_CMP)
        node->sugar = SUGAR_NOT;
}

static bool must_be_place(const Spot *spot) {
    const Node *parent = spot->parent->node;
    return parent->kind == NODE_OP1 && parent->operand == spot->node &&
           (parent->op == M_ADDR || operator_is_increment(parent->op));
}

/* An assertion's message is not in the source. A label has no room for more than a literal. */
static bool is_out_of_reach(const Spot *spot) {
    const Node *node = spot->node, *parent = spot->parent->node;
    if (parent->kind == NODE_ASSERT) return parent->message == node;
    return parent->kind == NODE_CASE && node_is_expression(node) && node->kind != NODE_CST;
}

static bool fits(const Rewriter *rewriter, const Pattern *pattern, const Spot *spot,
                 Bindings *bindings) {
    *bindings = (Bindings){.matched = spot->node};
    const Node *to = pattern->to;
    if (to && spot->parent && must_be_place(spot) && to->op != M_DEREF && to->op != S_INDEX)
        return false;
    return (rewriter->only == ANY_CONSTRUCT || rewriter->only == construct_of(spot->node)) &&
           (!pattern->from || match(bindings, pattern->from, spot->node)) &&
           (!pattern->clause->when || pattern->clause->when(spot));
}

static Node *apply(Rewriter *rewriter, const Pattern *pattern, const Spot *spot,
                   Bindings *bindings) {
    rewriter->sites.has[construct_of(spot->node)] = true;
    if (!pattern->from || !pattern->to) {
        rewrite_children(rewriter, spot);
        bindings->nodes[(node_is_expression(spot->node) ? 'A' : 'S') - 'A'] = spot->node;
    } else {
        for (size_t i = 0; i < COUNT_OF(bindings->nodes); i++)
            if (bindings->nodes[i])
                bindings->nodes[i] = rewrite(rewriter, bindings->nodes[i], spot);
        for (uint32_t i = 0; i < bindings->handlers.count; i++)
            bindings->handlers.at[i] = rewrite(rewriter, bindings->handlers.at[i], spot);
    }
    if (pattern->to) return instantiate(rewriter, bindings, pattern->to);
    return pattern->clause->change(rewriter, spot->node);
}

/* Compilers mostly share the code of `a op b` with `x op= e`, and so its mistakes. This spells the
 * latter out, as (u = e, t = &x, *t = *t op u), and rewrites the operation. NULL if none fits. */
static Node *apply_to_update(Rewriter *rewriter, const Pattern *pattern, const Spot *spot) {
    Arena *arena = rewriter->arena;
    Node *node = spot->node;
    Rule own = construct_of(node), shared = construct_of(pattern->from);
    Node *old = build_var(arena, node->name);
    Node *operand = node->assigned->kind == NODE_CST ? node->assigned : build_var(arena, NULL);
    Bindings bindings = {.matched = build_binary(arena, node->op, old, operand)};
    if ((rewriter->only != ANY_CONSTRUCT && rewriter->only != own && rewriter->only != shared) ||
        !match(&bindings, pattern->from, (Node *)bindings.matched))
        return NULL;
    rewriter->sites.has[own] |= rewriter->only != shared;
    rewriter->sites.has[shared] |= rewriter->only != own;

    rewrite_children(rewriter, spot);
    Nodes steps = {0};
    if (operand->kind == NODE_VAR) {
        operand->name = rewriter_fresh_variable(rewriter);
        LIST_PUSH(arena, &steps, build_assign(arena, OP_NONE, operand, node->assigned));
    }
    if (node->kind != NODE_OPSET_VAR) {
        Node *pointer = build_var(arena, rewriter_fresh_variable(rewriter));
        Node *address = node->address;
        if (node->kind == NODE_OPSET_ARRAY)
            address = build_unary(
                arena, M_ADDR,
                build_binary(arena, S_INDEX, build_var(arena, node->name), node->index));
        LIST_PUSH(arena, &steps, build_assign(arena, OP_NONE, pointer, address));
        *old = *build_unary(arena, M_DEREF, pointer);
    }
    Node *store = build_assign(arena, OP_NONE, old, instantiate(rewriter, &bindings, pattern->to));
    return steps.count ? build_sequence(arena, build_append(arena, steps, store)) : store;
}

/* Is the node `x op= e`, and the pattern `A op B` or `A op K`? */
static bool shares_operation(const Pattern *pattern, const Node *node) {
    const Node *from = pattern->from;
    return node->kind >= NODE_OPSET_VAR && node->kind <= NODE_OPSET_DEREF && from && pattern->to &&
           from->kind == NODE_OP2 && from->op == node->op && letter_of(from->left) &&
           letter_of(from->right);
}

static Node *rewrite_node(Rewriter *rewriter, Node *node, const Spot *parent) {
    Spot spot = {node, parent, rewriter->program};
    if (parent && is_out_of_reach(&spot)) return node;
    for (uint32_t i = 0; i < rewriter->patterns->list.count; i++) {
        const Pattern *pattern = &rewriter->patterns->list.at[i];
        Node *update =
            shares_operation(pattern, node) ? apply_to_update(rewriter, pattern, &spot) : NULL;
        if (update) return update;
        if (pattern->from && pattern->from->kind != node->kind) continue;
        Bindings bindings;
        if (!fits(rewriter, pattern, &spot, &bindings)) continue;
        bool is_first = !rewriter->before;
        if (is_first) rewriter->before = copy_resolved(rewriter->arena, node);
        node = apply(rewriter, pattern, &spot, &bindings);
        if (is_first) rewriter->after = node;
        return node;
    }
    rewrite_children(rewriter, &spot);
    return node;
}

/* A global stays as it is if its initialiser would need variables, for which it has no room. */
static Node *rewrite_global(Rewriter *rewriter, Node *node, const Spot *parent) {
    Rewriter trial = *rewriter;
    trial.fresh_variables = NO_NODES;
    Node *rewritten = rewrite_node(&trial, copy_resolved(rewriter->arena, node), parent);
    if (trial.fresh_variables.count > 0) return node;
    *rewriter = trial;
    return rewritten;
}

static Node *rewrite(Rewriter *rewriter, Node *node, const Spot *parent) {
    if (node->kind == NODE_CDECL && parent && parent->node->kind == NODE_PROGRAM)
        return rewrite_global(rewriter, node, parent);
    if (node->kind != NODE_CFUN) return rewrite_node(rewriter, node, parent);
    rewriter->fresh_variables = NO_NODES;
    rewriter->fresh_names = 0;
    rewriter->mark = NULL;
    node = rewrite_node(rewriter, node, parent);
    if (node && rewriter->fresh_variables.count > 0) {
        Arena *arena = rewriter->arena;
        Nodes declarations = NODES(arena, build_local(arena, rewriter->fresh_variables));
        node->body->items = nodes_splice(arena, node->body->items, 0, 0, declarations);
    }
    return node;
}

Rewriter rewriter_run(Arena *arena, Program *program, const Rewriting rewriting, Construct only) {
    Names *names = &program->base.names;
    Rewriter rewriter = {arena,
                         program,
                         names,
                         copy_resolved(arena, program->root),
                         .patterns = patterns_of(rewriting),
                         .only = only,
                         .is_taken = ARENA_ARRAY(arena, bool, names->by_id.count),
                         .taken_count = names->by_id.count};
    take_names(&rewriter, rewriter.root);
    rewrite(&rewriter, rewriter.root, NULL);
    return rewriter;
}

Text rewriter_source(Rewriter *rewriter) {
    Text source = text_new(rewriter->arena);
    usage_keep_spellings(rewriter->root, rewriter->program);
    print_source(&source, rewriter->root, rewriter->program->dialect);
    return source;
}

/* An assertion tells its line, which must stay what it was in the program as written. */
static void pin_assertions(Rewriter *rewriter, Node *node) {
    for (Children each = tree_children(node); tree_next(&each);)
        pin_assertions(rewriter, each.child);
    if (node->kind == NODE_ASSERT)
        *node = *build_call(rewriter->arena, names_intern_string(rewriter->names, "assert__"),
                            NODES(rewriter->arena, node->operand, node->message));
}

Text rewriter_model(Rewriter *rewriter) {
    Text source = text_new(rewriter->arena);
    pin_assertions(rewriter, rewriter->root);
    print_source(&source, rewriter->root, PMC_DIALECT_ANY);
    text_put(&source, "int assert__(int holds, int place) {\n"
                      "    if (!holds) throw AssertionFailure(place);\n"
                      "    return assert(holds);\n"
                      "}\n");
    return source;
}
