/* The latest events of a run, for the stepper to go back through. Older ones become a State. */
#pragma once

#include "tools/derivation/formats/outline.h"
#include "tools/derivation/stream/state.h"

typedef struct {
    const Event *event;
    Place place;
} Moment;

typedef struct {
    Arena arena;
    LIST(Moment) moments;
} Era;

/* A zeroed History is empty and ready. Moments are numbered from 0, the first of the run. */
typedef struct {
    uint64_t first, end; /* the moments that are kept */
    State before_first;
    Era older, newer;
} History;

void history_add(History *history, const Event *event, Place place);
Moment history_at(const History *history, uint64_t number);
/* The state just after that moment. The caller frees it. */
void history_state(History *history, uint64_t number, State *state);
void history_free(History *history);
