/* What a rule of running is applied to: a node, and what the C compiler may take for granted of it.
 *
 * With no shape, these functions look at the node. With one they fold to constants, and the rule's
 * one text compiles to code for just that shape. */
#pragma once

#include "languages/prev23/eval/machine.h"

/* It fits in two registers. */
typedef struct {
    Machine *m;
    Word *frame;
} Context;

typedef Word Instance(Context c, const Node *node);

/* A pattern of trees. A zero field stands for anything. */
typedef struct Shape {
    Instance *instance; /* the rules, compiled for it */
    const struct Shape *parts[2];
    NodeKind kind;
    Operator op;
    Home home;
    uint8_t yes, no; /* facts */
    uint8_t item_count;
    /* The `size` nodes that it spells out lie together, so no pointer to them need be followed. */
    uint8_t size;
} Shape;

typedef struct {
    const Node *node;
    const Shape *shape; /* or NULL */
} Phrase;

INLINE Phrase phrase(const Node *node) { return (Phrase){node, NULL}; }

INLINE Phrase part_at(Phrase p, size_t index) {
    if (!p.shape || index > 1 || !p.shape->parts[index]->size) return phrase(p.node->parts[index]);
    return (Phrase){p.node + 1 + index * p.shape->parts[0]->size, p.shape->parts[index]};
}

/* A subtree, by its name in Node: PART(e, left). */
#define PART(p, field) part_at(p, (offsetof(Node, field) - offsetof(Node, parts)) / sizeof(Node *))

INLINE uint32_t item_count(Phrase p) {
    return p.shape && p.shape->item_count ? p.shape->item_count : p.node->items.count;
}

INLINE Phrase item(Phrase p, uint32_t index) { return phrase(p.node->items.at[index]); }

/* Of a block or a call, whose shape has this as its first part. */
INLINE Phrase last_item(Phrase p) {
    if (!p.shape) return item(p, item_count(p) - 1);
    return part_at(p, 0);
}

INLINE Operator op_of(Phrase p) { return p.shape && p.shape->op ? p.shape->op : p.node->op; }
INLINE Home home_of(Phrase p) { return p.shape && p.shape->home ? p.shape->home : p.node->home; }

INLINE bool holds(Phrase p, Fact fact) {
    if (p.shape && (p.shape->yes | p.shape->no) & fact) return p.shape->yes & fact;
    return p.node->facts & fact;
}
