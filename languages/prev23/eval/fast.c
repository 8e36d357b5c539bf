/* The rules, for a plain run: compiled once for each shape in shapes.def, and applied to a copy of
 * the tree in which each node points to the instance for its shape. */
#define CAREFUL false
#include "languages/prev23/eval/judgement.h"

INLINE Word premise(Context c, Phrase p) {
    if (p.shape && p.shape->instance) return p.shape->instance(c, p.node);
    return ((Instance *)p.node->instance)(c, p.node);
}

#define RULES_FOR(kind, rules) \
    INLINE Word rules_for_##kind(Context c, Phrase p) { return rules(c, p); }
JUDGES(RULES_FOR)

static const Shape any = {0};

/* `flatten` also inlines the instances of the parts, which the compiler finds in the shape. */
#define SHAPE(name, of_kind, a, b, ...)                                                        \
    static Instance run_##name;                                                                \
    static const Shape name = {run_##name, {&(a), &(b)}, .kind = NODE_##of_kind, __VA_ARGS__}; \
    __attribute__((flatten)) static Word run_##name(Context c, const Node *node) {             \
        return rules_for_##of_kind(c, (Phrase){node, &(name)});                                \
    }
#include "languages/prev23/eval/shapes.def"
#undef SHAPE

static bool fits(const Node *node, const Shape *shape) {
    if (!shape->kind) return true;
    return shape->kind == node->kind && (!shape->op || shape->op == node->op) &&
           (!shape->home || shape->home == node->home) &&
           (!shape->item_count || shape->item_count == node->items.count) &&
           (node->facts & (shape->yes | shape->no)) == shape->yes &&
           fits(node->parts[0], shape->parts[0]) && fits(node->parts[1], shape->parts[1]);
}

static Instance *instance_for(const Node *node) {
    static const Shape *const SHAPES[] = {
#define SHAPE(name, ...) &(name),
#include "languages/prev23/eval/shapes.def"
    };
    for (size_t i = COUNT_OF(SHAPES); i-- > 0;)
        if (SHAPES[i]->kind == node->kind && fits(node, SHAPES[i])) return SHAPES[i]->instance;
    return NULL;
}

/* The copy leaves out a node whose rule only passes on what its one premise gives. */
static bool is_left_out(const Node *node) {
    switch (node->kind) {
    case NODE_BLOCK: return node->items.count == 1;
    case NODE_DEREF: return node->facts & IS_PLACE;
    case NODE_CAST: return !(node->facts & ON_CHARS);
    default:
        return node->kind == NODE_EXPRESSION || node->kind == NODE_PAREN ||
               node->kind == NODE_ADDRESS;
    }
}

static Node *copy_of(Node *copies, const Node *node) {
    while (node && is_left_out(node)) node = node->operand ? node->operand : node->items.at[0];
    return node ? &copies[node->id] : NULL;
}

Word prev23_run_fast(Machine *m) {
    Arena *arena = &m->report->arena;
    const Nodes *nodes = &m->program->nodes;
    Node *copies = ARENA_ARRAY(arena, Node, nodes->count);
    for (uint32_t id = 1; id < nodes->count; id++) {
        const Node *node = nodes->at[id];
        if (is_left_out(node)) continue;
        Node *copy = memcpy(&copies[id], node, sizeof *node);
        for (int i = 0; i < NODE_PARTS; i++) copy->parts[i] = copy_of(copies, node->parts[i]);
        copy->items.at = ARENA_ARRAY(arena, Node *, node->items.count);
        for (uint32_t i = 0; i < node->items.count; i++)
            copy->items.at[i] = copy_of(copies, node->items.at[i]);
        if (node->kind == NODE_CALL) copy->declaration = &copies[node->declaration->id];
    }
    for (uint32_t id = 1; id < nodes->count; id++)
        if (copies[id].kind) copies[id].instance = (void (*)(void))instance_for(&copies[id]);
    return premise((Context){m, m->globals}, phrase(&copies[m->program->root->id]));
}
