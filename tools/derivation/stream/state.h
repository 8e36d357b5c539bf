/* ρ and μ, rebuilt from the changes of a derivation. */
#pragma once

#include <uthash.h>

#include "eval/events.h"
#include "support/list.h"

typedef struct Region {
    Making made;
    uint8_t *bytes;   /* NULL until it is written */
    uint8_t *flipped; /* 1 for a byte that is no longer as defined, or undefined, as it was made */
    size_t extent;    /* of those two, which a write to the slack makes more than the size */
    uint64_t range;   /* of addresses: each block has one of its own */
    UT_hash_handle hh, by_range;
} Region;

/* A binding, or the start of a call. */
typedef struct {
    Event event;      /* the BIND or the CALL */
    const Term *term; /* of the node that made it */
} Mark;

typedef LIST(Mark) Marks;

/* A zeroed State is empty and ready. */
typedef struct {
    Arena arena;
    Region *regions;   /* the live blocks, by id */
    Region *addressed; /* those that have an address, by range */
    Marks globals;
    LIST(Marks) threads;
    uint32_t thread;
} State;

/* Ignores what is no change. `term` is that of the event's node. */
void state_apply(State *state, const Event *event, const Term *term);
void state_copy(State *copy, State *state);
void state_free(State *state);

/* The running thread's bindings and calls, the oldest first. */
Marks *state_marks(State *state);
Region *state_region(const State *state, uint64_t id);
/* The block that a name is bound to, or NULL. */
Region *state_look_up(State *state, const char *name);
/* A word, with the block that it points into if there is one. */
Value state_value(const State *state, Word word);

uint8_t region_byte(const Region *region, size_t offset);
bool region_is_undefined(const Region *region, size_t offset);
Value state_load(const State *state, const Region *region, size_t offset);
