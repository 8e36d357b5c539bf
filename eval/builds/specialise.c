#include "eval/builds/specialise.h"

#include "eval/builds/simplify.h"

/* The shapes of one form and operator are a chain, from the preferred one down. */
typedef struct {
    const Build *build;
    uint16_t first[FORM_COUNT][OPERATOR_COUNT]; /* an index into the shapes plus 1, or 0 */
    uint16_t *next;
} Catalogue;

static bool fits(const Shape *shape, const Node *node) {
    if (!shape || shape->form == FORM_NONE) return true;
    if (shape->form != form_of(node)) return false;
    if (!node) return true;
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

static void choose_instances(const Catalogue *catalogue, Node *node) {
    const Shape *shape = first_that_fits(catalogue, node->op, node);
    if (!shape) shape = first_that_fits(catalogue, OP_NONE, node);
    if (shape) node->instance = (void (*)(void))shape->instance;
    for (Children each = tree_children(node); tree_next(&each);)
        choose_instances(catalogue, each.child);
}

const Node *specialise(Arena *arena, const Node *root, const Build *build, bool strict) {
    Catalogue catalogue = {.build = build,
                           .next = ARENA_ARRAY(arena, uint16_t, build->shape_count)};
    for (size_t i = 0; i < build->shape_count; i++) {
        uint16_t *first = &catalogue.first[build->shapes[i]->form][build->shapes[i]->op];
        catalogue.next[i] = *first;
        *first = (uint16_t)(i + 1);
    }
    Node *copy = simplify(arena, root, strict);
    choose_instances(&catalogue, copy);
    return copy;
}
