/* What a judgement's sides leave out, rebuilt from the changes of a derivation. */
#pragma once

#include "tools/derivation/stream/region.h"

/* A binding, the start of a call, or a frame of a continuation. */
typedef struct {
    Event event;      /* the BIND, the CALL or the PUSH */
    const Term *term; /* of the node that made it */
} Mark;

typedef LIST(Mark) Marks;

/* The addresses that are a block's, as its MAKE gave them. They stay so after it is freed. */
typedef struct {
    Word first, last, address;
    BlockName block;
} Reach;

/* A zeroed State is empty and ready. */
typedef struct {
    Arena arena;
    Region *regions;     /* the live blocks, by id */
    LIST(Reach) reaches; /* in order */
    Binding scopes[2];   /* the latest SCOPE that is local, and the latest that is global */
    Marks globals;
    LIST(Marks) threads;
    uint32_t thread;
} State;

/* Ignores what is no change. `term` is that of the event's node. */
void state_apply(State *state, const Event *event, const Term *term);
void state_copy(State *copy, State *state);
void state_free(State *state);

/* The running thread's marks, the oldest first. */
Marks *state_marks(State *state);
Region *state_region(const State *state, uint64_t id);
/* The block that a name is bound to, or NULL. */
Region *state_look_up(State *state, const char *name);
/* What the local map has for a name, or else the global one; or NULL. */
const Mapping *state_look_in_scopes(const State *state, const char *name);
/* A word, with the block that it points into if there is one. */
Value state_value(const State *state, Word word);
Value state_load(const State *state, const Region *region, size_t offset);
