#include "eval/builds/specialise.h"

#include "eval/builds/simplify.h"

/* The shapes of one form and operator are a chain, from the preferred one down. */
typedef struct {
    Arena *arena;
    const Build *build;
    uint16_t first[FORM_COUNT][OPERATOR_COUNT]; /* an index into the shapes plus 1, or 0 */
    uint16_t *next;
} Catalogue;

static bool fits(const Shape *shape, const Node *node) {
    if (shape->form == FORM_NONE) return true;
    if (shape->form != form_of(node)) return false;
    if (shape->op && shape->op != node->op) return false;
    if (shape->storage && shape->storage != node->symbol->kind) return false;
    if (shape->has_no_items && node->items.count) return false;
    for (int i = 0; i < NODE_PARTS; i++)
        if (!fits(shape->parts[i], node->parts[i])) return false;
    return true;
}

static const Shape *first_that_fits(const Catalogue *catalogue, Operator op, const Node *node) {
    for (uint16_t at = catalogue->first[form_of(node)][op]; at; at = catalogue->next[at - 1])
        if (fits(catalogue->build->shapes[at - 1], node)) return catalogue->build->shapes[at - 1];
    return NULL;
}

static const Shape *best_shape(const Catalogue *catalogue, const Node *node) {
    static const Shape of_a_clause = {.size = 1};
    const Shape *shape = first_that_fits(catalogue, node->op, node);
    if (!shape) shape = first_that_fits(catalogue, OP_NONE, node);
    return shape ? shape : &of_a_clause;
}

static Node *pack(const Catalogue *catalogue, Node *node);

/* Copies a node to where its shape expects it, with the parts that the shape spells out. */
static Node *place(const Catalogue *catalogue, const Shape *shape, const Node *node, Node *at) {
    *at = *node;
    at->instance = shape->instance;
    for (int i = 0; i < NODE_PARTS; i++) {
        if (shape->distances[i])
            at->parts[i] =
                place(catalogue, shape->parts[i], node->parts[i], at + shape->distances[i]);
        else if (node->parts[i])
            at->parts[i] = pack(catalogue, node->parts[i]);
    }
    if (node->items.count) at->items.at = ARENA_ARRAY(catalogue->arena, Node *, node->items.count);
    for (uint32_t i = 0; i < node->items.count; i++)
        at->items.at[i] = pack(catalogue, node->items.at[i]);
    return at;
}

static Node *pack(const Catalogue *catalogue, Node *node) {
    if (node->packed) return node->packed;
    const Shape *shape = best_shape(catalogue, node);
    return node->packed =
               place(catalogue, shape, node, ARENA_ARRAY(catalogue->arena, Node, shape->size));
}

const Node *specialise(Arena *arena, const Node *root, const Build *build, bool strict) {
    Catalogue catalogue = {
        .arena = arena, .build = build, .next = ARENA_ARRAY(arena, uint16_t, build->shape_count)};
    for (size_t i = 0; i < build->shape_count; i++) {
        uint16_t *first = &catalogue.first[build->shapes[i]->form][build->shapes[i]->op];
        catalogue.next[i] = *first;
        *first = (uint16_t)(i + 1);
    }
    return pack(&catalogue, simplify(arena, root, strict));
}
