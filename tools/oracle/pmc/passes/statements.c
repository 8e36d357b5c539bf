/* The edits that remove or flatten statements. */
#include "parser/tree/build.h"
#include "tools/oracle/pmc/passes/passes.h"
#include "tools/oracle/pmc/passes/usage.h"

static bool try_splice(Search *search, Node *node, uint32_t begin, uint32_t end,
                       Nodes replacement) {
    return search_try_items(search, node,
                            nodes_splice(search->arena, node->items, begin, end, replacement));
}

/* Declarations stay, lest the rest become invalid; the sweep takes those that fall idle. A last
 * return stays too, until it is tried alone. */
static void delete_range(Search *search, Node *node, uint32_t begin, uint32_t end) {
    Nodes kept = {0};
    for (uint32_t i = begin; i < end; i++)
        if (node->items.at[i]->kind == NODE_CLOCAL ||
            (node->items.at[i]->kind == NODE_CRETURN && i + 1 == node->items.count &&
             end - begin > 1))
            LIST_PUSH(search->arena, &kept, node->items.at[i]);
    if (kept.count < end - begin) try_splice(search, node, begin, end, kept);
}

/* Halves, then quarters and so on; the last first, since nothing depends on what comes last. */
void pass_delete_statements(Search *search, Node **place) {
    Node *node = *place;
    if (node->kind != NODE_CBLOCK && node->kind != NODE_CSWITCH && node->kind != NODE_CTRY) return;
    for (uint32_t size = node->items.count; size > 0;) {
        size = (size + 1) / 2;
        for (uint32_t end = node->items.count; end > 0; end -= end < size ? end : size)
            delete_range(search, node, end < size ? 0 : end - size, end);
        if (size == 1) break;
    }
}

static Node *as_statement(Arena *arena, Node *node) {
    if (node->kind == NODE_CASE || node->kind == NODE_CATCH) return node->body;
    return node_is_expression(node) ? build_expression_statement(arena, node) : node;
}

static bool try_a_part(Search *search, Node **place, bool wants_expression) {
    for (Children each = tree_children(*place); tree_next(&each);) {
        if (node_is_expression(each.child) != wants_expression || each.child->kind == NODE_CST ||
            each.child->sugar == SUGAR_IMPLIED)
            continue;
        if (search_try_node(search, place, as_statement(search->arena, each.child))) return true;
    }
    return false;
}

static void drop_optional_parts(Search *search, Node *node) {
    if (node->kind == NODE_CIF && node->if_false->sugar != SUGAR_IMPLIED)
        search_try_node(search, &node->if_false,
                        build_if(search->arena, node->condition, node->if_true, NULL)->if_false);
    if (node->kind == NODE_CTRY && node->finally) search_try_node(search, &node->finally, NULL);
    if (node->kind == NODE_CWHILE && node->step) search_try_node(search, &node->step, NULL);
}

/* A body that is not a block has no list to be deleted from. */
static void empty_bodies(Search *search, Node *node) {
    for (Children each = tree_children(node); tree_next(&each);)
        if (!node_is_expression(each.child) && each.child->kind != NODE_CBLOCK)
            search_try_node(search, each.place, build_block(search->arena, NO_NODES));
}

static bool is_compound(const Node *node) {
    return node->kind == NODE_CIF || node->kind == NODE_CWHILE || node->kind == NODE_CSWITCH ||
           node->kind == NODE_CTRY;
}

/* The loop of a `for` is inside a block, which would be left behind as two more lines. */
static void unwrap_for(Search *search, Node **place) {
    Nodes items = (*place)->items;
    if ((*place)->sugar == SUGAR_FOR && items.count > 0 &&
        items.at[items.count - 1]->kind == NODE_CWHILE)
        search_try_node(search, place, items.at[items.count - 1]->body);
}

/* try s catch (E) h finally f  →  { s f }  or  { h f } */
static void unwrap_finally(Search *search, Node **place) {
    const Node *node = *place;
    if (node->kind != NODE_CTRY || !node->finally) return;
    for (Children each = tree_children(node); tree_next(&each);) {
        Nodes both = NODES(search->arena, as_statement(search->arena, each.child), node->finally);
        if (each.child != node->finally &&
            search_try_node(search, place, build_block(search->arena, both)))
            return;
    }
}

void pass_unwrap_statement(Search *search, Node **place) {
    unwrap_for(search, place);
    while (is_compound(*place) &&
           (try_a_part(search, place, false) || try_a_part(search, place, true))) {
    }
    drop_optional_parts(search, *place);
    if ((*place)->kind == NODE_CIF || (*place)->kind == NODE_CWHILE) empty_bodies(search, *place);
    unwrap_finally(search, place);
}

Node *statement_value(const Node *statement) {
    if (statement->kind == NODE_CLOCAL)
        return statement->items.at[statement->items.count - 1]->operand;
    if (statement->kind == NODE_CBLOCK || !statement->operand) return NULL;
    Node *expression = statement->operand;
    if (statement->kind != NODE_CEXPR) return expression;
    if (expression->kind >= NODE_SET_VAR && expression->kind <= NODE_OPSET_DEREF)
        return expression->assigned;
    return expression->items.count ? expression->items.at[expression->items.count - 1] : NULL;
}

void pass_delete_declarations(Search *search, Node **place) {
    Node *node = *place;
    if (node->kind == NODE_CDECL && node->operand) search_try_node(search, &node->operand, NULL);
    if (node->kind != NODE_CBLOCK && node->kind != NODE_CLOCAL && node->kind != NODE_PROGRAM)
        return;
    for (uint32_t i = node->items.count; i-- > 0;) {
        bool is_only_declarator = node->kind == NODE_CLOCAL && node->items.count == 1;
        if (node->items.at[i]->kind >= NODE_CDECL ? !is_only_declarator
                                                  : node->items.at[i]->kind == NODE_CLOCAL)
            try_splice(search, node, i, i + 1, NO_NODES);
    }
}

/* C-- wants the declarations first. */
static Nodes declarations_first(Arena *arena, Nodes statements) {
    Nodes sorted = {0};
    for (int wants_declaration = 1; wants_declaration >= 0; wants_declaration--)
        for (uint32_t i = 0; i < statements.count; i++)
            if ((statements.at[i]->kind == NODE_CLOCAL) == wants_declaration)
                LIST_PUSH(arena, &sorted, statements.at[i]);
    return sorted;
}

static bool splice_block(Search *search, Node *block, uint32_t i) {
    const Node *inner = block->items.at[i];
    if (inner->kind != NODE_CBLOCK) return false;
    Nodes flat = nodes_splice(search->arena, block->items, i, i + 1, inner->items);
    if (search->gate.job->options->dialect >= PMC_DIALECT_CMM)
        flat = declarations_first(search->arena, flat);
    return search_try_items(search, block, flat);
}

/* int a; int b;  →  int a, b; */
static bool merge_declarations(Search *search, Node *block, uint32_t i) {
    const Node *first = block->items.at[i], *second = block->items.at[i + 1];
    if (first->kind != NODE_CLOCAL || second->kind != NODE_CLOCAL) return false;
    Nodes both = nodes_splice(search->arena, second->items, 0, 0, first->items);
    return try_splice(search, block, i, i + 2,
                      NODES(search->arena, build_local(search->arena, both)));
}

/* The SET_VAR or the CDECL by which a statement gives one variable a value, or NULL. */
static const Node *definition_in(const Node *statement) {
    if (statement->kind == NODE_CLOCAL && statement->items.count == 1)
        return statement->items.at[0]->operand ? statement->items.at[0] : NULL;
    bool is_assignment = statement->kind == NODE_CEXPR && statement->operand->kind == NODE_SET_VAR;
    return is_assignment ? statement->operand : NULL;
}

/* x = e; f(x);  →  f(e); */
static bool forward_value(Search *search, Node *block, uint32_t i) {
    const Node *definition = definition_in(block->items.at[i]);
    if (!definition || usage_count(block->items.at[i + 1], definition->name) != 1) return false;
    Node *user = tree_copy(search->arena, block->items.at[i + 1]);
    usage_substitute(search->arena, &user, definition->name, statement_value(block->items.at[i]));
    return usage_count(user, definition->name) == 0 &&
           try_splice(search, block, i, i + 2, NODES(search->arena, user));
}

/* int x; x = e;  →  int x = e; */
static bool make_initialiser(Search *search, Node *block, uint32_t i) {
    const Node *definition = definition_in(block->items.at[i + 1]);
    if (block->items.at[i]->kind != NODE_CLOCAL || !definition || definition->kind != NODE_SET_VAR)
        return false;
    Node *local = tree_copy(search->arena, block->items.at[i]);
    for (uint32_t j = 0; j < local->items.count; j++) {
        if (local->items.at[j]->name != definition->name) continue;
        local->items.at[j]->operand = definition->assigned;
        return try_splice(search, block, i, i + 2, NODES(search->arena, local));
    }
    return false;
}

/* int x; int f() { x = e; … }  →  int f() { int x = e; … } */
static bool make_local(Search *search, Node *program, uint32_t global, uint32_t user) {
    Arena *arena = search->arena;
    const Name *name = program->items.at[global]->name;
    const Node *body = program->items.at[user]->body;
    for (uint32_t i = 0; body && i < body->items.count; i++) {
        const Node *definition = definition_in(body->items.at[i]);
        if (!definition || definition->kind != NODE_SET_VAR || definition->name != name) continue;
        Node *function = tree_copy(arena, program->items.at[user]);
        Node *declaration = build_declaration(arena, name, tree_copy(arena, definition->assigned));
        function->body->items.at[i] = build_local(arena, NODES(arena, declaration));
        Nodes items = nodes_splice(arena, program->items, user, user + 1, NODES(arena, function));
        return search_try_items(search, program,
                                nodes_splice(arena, items, global, global + 1, NO_NODES));
    }
    return false;
}

/* int x = e; … x …  →  … e … */
static bool forward_global(Search *search, Node *program, uint32_t global) {
    const Node *definition = program->items.at[global];
    if (!definition->operand) return false;
    Node *copy = tree_copy(search->arena, program);
    usage_substitute(search->arena, &copy, definition->name, definition->operand);
    return search_try_items(search, program,
                            nodes_splice(search->arena, copy->items, global, global + 1, NO_NODES));
}

static void make_globals_local(Search *search, Node *program) {
    for (uint32_t global = program->items.count; global-- > 0;) {
        if (program->items.at[global]->kind != NODE_CDECL ||
            forward_global(search, program, global))
            continue;
        for (uint32_t user = 0; user < program->items.count; user++)
            if (make_local(search, program, global, user)) break;
    }
}

/* { s }  →  s, where s is a branch or a body */
static void drop_braces(Search *search, Node *node) {
    for (Children each = tree_children(node); tree_next(&each);) {
        const Node *inner = each.child;
        if (inner->kind == NODE_CBLOCK && inner->items.count == 1 &&
            inner->items.at[0]->kind != NODE_CLOCAL)
            search_try_node(search, each.place, inner->items.at[0]);
    }
}

void pass_join_statements(Search *search, Node **place) {
    Node *block = *place;
    if (block->kind == NODE_PROGRAM) make_globals_local(search, block);
    if (is_compound(block) || block->kind == NODE_CATCH) drop_braces(search, block);
    for (uint32_t i = 0; block->kind == NODE_CBLOCK && i < block->items.count;) {
        bool has_next = i + 1 < block->items.count;
        bool has_joined =
            splice_block(search, block, i) ||
            (has_next && (forward_value(search, block, i) || make_initialiser(search, block, i) ||
                          merge_declarations(search, block, i)));
        if (!has_joined) i++;
    }
}
