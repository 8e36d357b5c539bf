/* The rules, for a plain run: compiled once for each shape in shapes.def, and applied to a copy of
 * the tree in which each node points to the instance for its shape. */
#define CAREFUL false
#include "languages/prev23/eval/judgement.h"

INLINE Word premise(Context c, Phrase p) {
    if (p.shape && p.shape->instance) return p.shape->instance(c, p.node);
    /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): a rule asks for no absent part */
    return ((Instance *)p.node->instance)(c, p.node);
}

#define RULES_FOR(kind, rules) \
    INLINE Word rules_for_##kind(Context c, Phrase p) { return rules(c, p); }
JUDGES(RULES_FOR)

static const Shape any = {0};
enum { SIZE_any = 0 };

/* `flatten` also inlines the instances of the parts, which the compiler finds in the shape. */
#define SHAPE(name, of_kind, a, b, ...)                                                      \
    enum { SIZE_##name = 1 + SIZE_##a + SIZE_##b };                                          \
    static Instance run_##name;                                                              \
    static const Shape name = {                                                              \
        run_##name, {&(a), &(b)}, .kind = NODE_##of_kind, .size = SIZE_##name, __VA_ARGS__}; \
    __attribute__((flatten)) static Word run_##name(Context c, const Node *node) {           \
        return rules_for_##of_kind(c, (Phrase){node, &(name)});                              \
    }
#include "languages/prev23/eval/shapes.def"
#undef SHAPE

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

static const Node *kept(const Node *node) {
    while (node && is_left_out(node)) node = node->operand ? node->operand : node->items.at[0];
    return node;
}

static bool runs_items(const Node *node) {
    return node->items.count && (node->kind == NODE_BLOCK || node->kind == NODE_CALL);
}

/* A part that is run, or NULL. */
static const Node *part_of(const Node *node, size_t index) {
    const Node *part =
        runs_items(node) && index == 0 ? node->items.at[node->items.count - 1] : node->parts[index];
    return part && part->kind >= NODE_CONSTANT ? kept(part) : NULL;
}

static bool fits(const Node *node, const Shape *shape) {
    if (!node || shape->kind != node->kind || (shape->op && shape->op != node->op) ||
        (shape->home && shape->home != node->home) ||
        (shape->item_count && shape->item_count != node->items.count) ||
        (node->facts & (shape->yes | shape->no)) != shape->yes)
        return false;
    for (size_t i = 0; i < COUNT_OF(shape->parts); i++)
        if (shape->parts[i]->size && !fits(part_of(node, i), shape->parts[i])) return false;
    return true;
}

/* Each kind has a general shape. */
static const Shape *shape_of(const Node *node) {
    static const Shape *const SHAPES[] = {
#define SHAPE(name, ...) &(name),
#include "languages/prev23/eval/shapes.def"
    };
    const Shape *const *shape = SHAPES + COUNT_OF(SHAPES) - 1;
    while ((*shape)->kind != node->kind || !fits(node, *shape)) shape--;
    return *shape;
}

typedef struct {
    Arena *arena;
    Node **functions; /* their copies, by id */
} Copier;

static Node *specialise(const Copier *copier, const Node *node);

static Node *fill(const Copier *copier, Node *copy, const Node *node, const Shape *shape) {
    *copy = *node;
    copy->instance = (void (*)(void))shape->instance;
    if (node->kind == NODE_CALL) copy->declaration = copier->functions[node->declaration->id];
    for (size_t i = 0; i < NODE_PARTS; i++)
        copy->parts[i] =
            i < COUNT_OF(shape->parts) && shape->parts[i]->size
                ? fill(copier, copy + distance_to(shape, i), part_of(node, i), shape->parts[i])
                : specialise(copier, part_of(node, i));
    if (!runs_items(node)) return copy;
    copy->items.at = ARENA_ARRAY(copier->arena, Node *, node->items.count);
    for (uint32_t i = 0; i + 1 < node->items.count; i++)
        copy->items.at[i] = specialise(copier, kept(node->items.at[i]));
    return copy;
}

static Node *specialise(const Copier *copier, const Node *node) {
    if (!node) return NULL;
    const Shape *shape = shape_of(node);
    return fill(copier, ARENA_ARRAY(copier->arena, Node, shape->size), node, shape);
}

Word prev23_run_fast(Machine *m) {
    const Nodes *nodes = &m->program->nodes;
    Copier copier = {&m->report->arena, ARENA_ARRAY(&m->report->arena, Node *, nodes->count)};
    for (uint32_t id = 1; id < nodes->count; id++)
        if (nodes->at[id]->kind == NODE_FUN)
            copier.functions[id] = arena_copy(copier.arena, nodes->at[id], sizeof(Node));
    for (uint32_t id = 1; id < nodes->count; id++)
        if (copier.functions[id])
            copier.functions[id]->body = specialise(&copier, kept(nodes->at[id]->body));
    return premise((Context){m, m->globals}, phrase(specialise(&copier, m->program->root)));
}
