/* Gives each variable its slot. The only locals are parameters, so whether x ∈ dom(He[ℓc]) shows in
 * the text: it does just when x is the parameter of some λ around it. */
#pragma once

#include "languages/while/parser/tree.h"

/* The globals take a slot for each of the program's names, after one that is never used. */
static inline uint32_t global_slot(const Name *name) { return name->id + 1; }

/* How many locals the body of a λ has. A parameter that hides another takes its slot. */
static inline uint32_t local_count(const Node *lambda) {
    return lambda->captured + (lambda->slot == lambda->captured);
}

void while_resolve(Program *program);
