#include "eval/builds/specialise.h"

#include "eval/builds/simplify.h"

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

static const Shape *first_that_fits(const Specialiser *specialiser, Operator op, const Node *node) {
    for (uint16_t at = specialiser->first[form_of(node)][op]; at; at = specialiser->next[at - 1])
        if (fits(specialiser->build->shapes[at - 1], node))
            return specialiser->build->shapes[at - 1];
    return NULL;
}

static const Shape *best_shape(const Specialiser *specialiser, const Node *node) {
    static const Shape of_a_clause = {.size = 1};
    const Shape *shape = first_that_fits(specialiser, node->op, node);
    if (!shape) shape = first_that_fits(specialiser, OP_NONE, node);
    return shape ? shape : &of_a_clause;
}

static Node *pack(const Specialiser *specialiser, Node *node);

/* Copies a node to where its shape expects it, with the parts that the shape spells out. */
static Node *place(const Specialiser *specialiser, const Shape *shape, const Node *node,
                   Specialised *room) {
    *room = (Specialised){*node, shape->instance};
    Node *at = &room->node;
    for (int i = 0; i < NODE_PARTS; i++) {
        if (shape->distances[i])
            at->parts[i] =
                place(specialiser, shape->parts[i], node->parts[i], room + shape->distances[i]);
        else if (node->parts[i])
            at->parts[i] = pack(specialiser, node->parts[i]);
    }
    if (node->items.count)
        at->items.at = ARENA_ARRAY(specialiser->arena, Node *, node->items.count);
    for (uint32_t i = 0; i < node->items.count; i++)
        at->items.at[i] = pack(specialiser, node->items.at[i]);
    return at;
}

static Node *pack(const Specialiser *specialiser, Node *node) {
    Simplified *original = (Simplified *)node;
    if (original->packed) return original->packed;
    const Shape *shape = best_shape(specialiser, node);
    return original->packed = place(specialiser, shape, node,
                                    ARENA_ARRAY(specialiser->arena, Specialised, shape->size));
}

const Node *specialise(Specialiser *specialiser, const Node *tree) {
    specialiser->scratch.on_exhausted = specialiser->arena->on_exhausted;
    bool strict = specialiser->build == &strict_build;
    const Node *packed = pack(specialiser, simplify(&specialiser->scratch, tree, strict));
    arena_free(&specialiser->scratch);
    return packed;
}

void specialiser_init(Specialiser *specialiser, Arena *arena, const Build *build) {
    *specialiser = (Specialiser){.arena = arena, .build = build};
    specialiser->next = ARENA_ARRAY(arena, uint16_t, build->shape_count);
    for (size_t i = 0; i < build->shape_count; i++) {
        uint16_t *first = &specialiser->first[build->shapes[i]->form][build->shapes[i]->op];
        specialiser->next[i] = *first;
        *first = (uint16_t)(i + 1);
    }
}
