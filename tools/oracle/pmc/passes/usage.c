#include "tools/oracle/pmc/passes/usage.h"

#include <string.h>

/* By Name id. */
typedef struct {
    Arena *arena;
    LIST(bool) has;
} NameSet;

static bool has_name(const NameSet *set, const Name *name) {
    return name->id < set->has.count && set->has.at[name->id];
}

static void add_uses(NameSet *set, const Node *node) {
    if (usage_is_use(node)) {
        while (set->has.count <= node->name->id) LIST_PUSH(set->arena, &set->has, false);
        set->has.at[node->name->id] = true;
    }
    for (Children each = tree_children(node); tree_next(&each);) add_uses(set, each.child);
}

bool usage_is_use(const Node *node) {
    return node->name && node_is_expression(node) && node->kind != NODE_STRING &&
           node->kind != NODE_CST;
}

unsigned usage_count(const Node *tree, const Name *name) {
    unsigned count = usage_is_use(tree) && tree->name == name;
    for (Children each = tree_children(tree); tree_next(&each);)
        count += usage_count(each.child, name);
    return count;
}

Node *usage_function(const Node *root, const Name *name) {
    for (uint32_t i = 0; i < root->items.count; i++)
        if (root->items.at[i]->kind == NODE_CFUN && root->items.at[i]->name == name)
            return root->items.at[i];
    return NULL;
}

bool usage_is_main(const Node *definition) { return strcmp(definition->name->text, "main") == 0; }

void usage_substitute(Arena *arena, Node **place, const Name *name, const Node *expression) {
    if ((*place)->kind == NODE_VAR && (*place)->name == name) {
        *place = tree_copy(arena, expression);
        return;
    }
    for (Children each = tree_children(*place); tree_next(&each);)
        usage_substitute(arena, each.place, name, expression);
}

static bool is_idle(const NameSet *used, const Node *declaration) {
    const Node *value = declaration->operand;
    return !has_name(used, declaration->name) &&
           (!value || value->kind == NODE_CST || value->kind == NODE_STRING);
}

static void sweep_locals(const NameSet *used, Node *node) {
    for (Children each = tree_children(node); tree_next(&each);) sweep_locals(used, each.child);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < node->items.count; i++) {
        Node *item = node->items.at[i];
        bool is_unused = node->kind == NODE_CLOCAL && is_idle(used, item);
        bool is_emptied = item->kind == NODE_CLOCAL && item->items.count == 0;
        if (!is_unused && !is_emptied) node->items.at[kept++] = item;
    }
    node->items.count = kept;
}

void usage_sweep(Arena *arena, Node *root) {
    Nodes *definitions = &root->items;
    NameSet used = {.arena = arena};
    bool *is_needed = ARENA_ARRAY(arena, bool, definitions->count);
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (uint32_t i = definitions->count; i-- > 0;) {
            const Node *definition = definitions->at[i];
            if (is_needed[i] || !(usage_is_main(definition) || has_name(&used, definition->name)))
                continue;
            has_grown = is_needed[i] = true;
            add_uses(&used, definition);
        }
    }
    uint32_t kept = 0;
    for (uint32_t i = 0; i < definitions->count; i++) {
        if (!is_needed[i]) continue;
        NameSet used_here = {.arena = arena};
        add_uses(&used_here, definitions->at[i]);
        sweep_locals(&used_here, definitions->at[i]);
        definitions->at[kept++] = definitions->at[i];
    }
    definitions->count = kept;
}

void usage_keep_spellings(Node *node, Program *program) {
    for (Children each = tree_children(node); tree_next(&each);)
        usage_keep_spellings(each.child, program);
    bool is_literal = node->kind == NODE_CST || node->kind == NODE_STRING;
    size_t length;
    const char *spelling = sources_text(&program->base.sources, node->span, &length);
    if (!is_literal || length == 0 || node->span.expansion || node->sugar == SUGAR_IMPLIED ||
        !strchr("0'\"", *spelling))
        return;
    node->kind = NODE_VAR;
    node->name = names_intern(&program->base.names, spelling, length);
}

Nodes nodes_splice(Arena *arena, Nodes list, uint32_t begin, uint32_t end, Nodes replacement) {
    Nodes spliced = {0};
    for (uint32_t i = 0; i < begin; i++) LIST_PUSH(arena, &spliced, list.at[i]);
    for (uint32_t i = 0; i < replacement.count; i++) LIST_PUSH(arena, &spliced, replacement.at[i]);
    for (uint32_t i = end; i < list.count; i++) LIST_PUSH(arena, &spliced, list.at[i]);
    return spliced;
}
