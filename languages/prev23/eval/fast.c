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

/* Those have all been folded into code. The run matches against this table of them instead, which
 * has no pointers, and so costs no relocations when a process starts. */
typedef enum {
    ID_any,
#define SHAPE(name, ...) ID_##name,
#include "languages/prev23/eval/shapes.def"
#undef SHAPE
    ID_COUNT
} ShapeId;

static const struct {
    Shape shape;
    ShapeId parts[2];
} TABLE[ID_COUNT] = {
#define SHAPE(name, of_kind, a, b, ...) \
    [ID_##name] = {{.kind = NODE_##of_kind, .size = SIZE_##name, __VA_ARGS__}, {ID_##a, ID_##b}},
#include "languages/prev23/eval/shapes.def"
#undef SHAPE
};

#define SHAPE(name, ...) \
    case ID_##name: return run_##name;
static Instance *instance_of(ShapeId id) {
    switch (id) {
#include "languages/prev23/eval/shapes.def"
    default: return NULL;
    }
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

static bool fits(const Node *node, ShapeId id) {
    const Shape *shape = &TABLE[id].shape;
    if (!node || shape->kind != node->kind || (shape->op && shape->op != node->op) ||
        (shape->home && shape->home != node->home) ||
        (shape->item_count && shape->item_count != node->items.count) ||
        (node->facts & (shape->yes | shape->no)) != shape->yes)
        return false;
    for (size_t i = 0; i < COUNT_OF(TABLE[id].parts); i++)
        if (TABLE[id].parts[i] && !fits(part_of(node, i), TABLE[id].parts[i])) return false;
    return true;
}

/* Each kind has a general shape. */
static ShapeId shape_of(const Node *node) {
    ShapeId id = ID_COUNT - 1;
    while (TABLE[id].shape.kind != node->kind || !fits(node, id)) id--;
    return id;
}

typedef struct {
    Arena *arena;
    Node **functions; /* their copies, by id */
} Copier;

static Node *specialise(const Copier *copier, const Node *node);

static Node *fill(const Copier *copier, Node *copy, const Node *node, ShapeId id) {
    *copy = *node;
    copy->instance = (void (*)(void))instance_of(id);
    if (node->kind == NODE_CALL) copy->declaration = copier->functions[node->declaration->id];
    Node *next = copy + 1;
    for (size_t i = 0; i < NODE_PARTS; i++) {
        ShapeId part = i < COUNT_OF(TABLE[id].parts) ? TABLE[id].parts[i] : ID_any;
        copy->parts[i] = part ? fill(copier, next, part_of(node, i), part)
                              : specialise(copier, part_of(node, i));
        next += TABLE[part].shape.size;
    }
    if (!runs_items(node)) return copy;
    copy->items.at = ARENA_ARRAY(copier->arena, Node *, node->items.count);
    for (uint32_t i = 0; i + 1 < node->items.count; i++)
        copy->items.at[i] = specialise(copier, kept(node->items.at[i]));
    return copy;
}

static Node *specialise(const Copier *copier, const Node *node) {
    if (!node) return NULL;
    ShapeId id = shape_of(node);
    return fill(copier, ARENA_ARRAY(copier->arena, Node, TABLE[id].shape.size), node, id);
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
