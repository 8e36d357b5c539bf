/* What a rule is applied to: a node, and what the C compiler may take for granted about it.
 *
 * A rule reads the tree only through these functions. With no shape, they look at the node. With
 * one, they fold to constants, and the rule's one body compiles to code for just that shape. */
#pragma once

#include <stddef.h>

#include "eval/form.h"
#include "eval/machine/machine.h"

/* A rule compiled for one shape, and for the flag nil. Its type is the build's: see seam.h. */
typedef void (*AnyInstance)(void);

/* A pattern of trees. A zero field stands for anything. */
typedef struct Shape {
    AnyInstance instance;
    Form form;
    Operator op;
    SymbolKind storage; /* of the name */
    bool has_no_items;
    const struct Shape *parts[NODE_PARTS];
    /* The `size` nodes that the pattern spells out lie together, so no pointer need be followed. */
    uint8_t size, distances[NODE_PARTS]; /* to each part, or 0 if that one lies elsewhere */
} Shape;

/* A node of the trees that the fast and strict builds run: see specialise.h. */
typedef struct {
    Node node;
    AnyInstance instance; /* of the rule that runs it */
} Specialised;

INLINE const Specialised *specialised(const Node *node) { return (const Specialised *)node; }

typedef struct {
    const Node *node;
    const Shape *shape; /* or NULL */
} Phrase;

INLINE Phrase phrase(const Node *node) { return (Phrase){node, NULL}; }

INLINE Phrase part_at(Phrase p, size_t index) {
    if (!p.shape) return phrase(p.node->parts[index]);
    size_t distance = p.shape->distances[index];
    return (Phrase){distance ? &specialised(p.node)[distance].node : p.node->parts[index],
                    p.shape->parts[index]};
}

/* A subtree, by its name in Node: PART(e, left). */
#define PART(p, field) part_at(p, (offsetof(Node, field) - offsetof(Node, parts)) / sizeof(Node *))

INLINE uint32_t item_count(Phrase p) {
    return p.shape && p.shape->has_no_items ? 0 : p.node->items.count;
}

INLINE Phrase item(Phrase p, uint32_t index) { return phrase(p.node->items.at[index]); }

INLINE bool is_present(Phrase p) { return (p.shape && p.shape->form) || p.node; }

INLINE Operator op_of(Phrase p) { return p.shape && p.shape->op ? p.shape->op : p.node->op; }

INLINE SymbolKind storage_of(Phrase p) {
    return p.shape && p.shape->storage ? p.shape->storage : p.node->symbol->kind;
}
