/* The state of a reduction that edits the tree. */
#pragma once

#include "tools/oracle/pmc/passes/reduce.h"

/* Oddities may not grow. After them, smaller is better, field by field. */
typedef struct {
    size_t oddities, lines, weight, length;
} Size;

typedef struct {
    Gate gate; /* its original owns the Names of the tree */
    Arena *arena;

    /* The tree that the passes edit in place. Its unused definitions are left out of each
     * candidate if `sweeps`, so that no pass sees the tree change under it. */
    Node *root;
    bool sweeps;
    bool keeps_return; /* main must still end with one */
    Size size;         /* of `best` */
} Search;

/* Is the last statement of the tree's main a return? */
bool search_main_returns(Search *search);

/* Each of these makes a candidate the best one if it passes, and says whether it did. */
/* The tree as it is now, whatever its size. */
bool search_try_as_is(Search *search);
/* The tree with one node replaced. The change is undone unless it makes a smaller program. */
bool search_try_node(Search *search, Node **place, Node *replacement);
/* Likewise, with other items in a node. */
bool search_try_items(Search *search, Node *node, Nodes items);

enum { MOST_VALUES = 6 };

typedef struct {
    Word at[MOST_VALUES]; /* 0 from `count` on */
    unsigned count;
} Values;

/* The first values that an expression takes, if it is ever evaluated. */
Values search_values_of(Search *search, Node **place);

const Name *search_name(Search *search, const char *text);
