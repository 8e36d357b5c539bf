/* Two eras are kept. When the newer one is full, the older one is forgotten. */
#include "tools/derivation/stepper/history.h"

enum { ERA_BYTES = 32 << 20 };

static void forget_older(History *history) {
    for (uint32_t i = 0; i < history->older.moments.count; i++) {
        Moment moment = history->older.moments.at[i];
        state_apply(&history->before_first, moment.event, moment.place.term);
    }
    history->first += history->older.moments.count;
    arena_free(&history->older.arena);
    history->older = history->newer;
    history->newer = (Era){0};
}

void history_add(History *history, const Event *event, Place place) {
    Era *era = &history->newer;
    if (era->arena.total > ERA_BYTES) forget_older(history);
    bool shows_side = event->kind == EVENT_CONCLUDE || event->kind == EVENT_FINISH;
    place.in = shows_side && place.term ? side_copy(&era->arena, place.in) : (Side){0};
    Moment moment = {event_copy(&era->arena, event), place};
    LIST_PUSH(&era->arena, &era->moments, moment);
    history->end++;
}

Moment history_at(const History *history, uint64_t number) {
    uint64_t index = number - history->first;
    if (index < history->older.moments.count) return history->older.moments.at[index];
    return history->newer.moments.at[index - history->older.moments.count];
}

void history_state(History *history, uint64_t number, State *state) {
    state_copy(state, &history->before_first);
    for (uint64_t at = history->first; at <= number; at++) {
        Moment moment = history_at(history, at);
        state_apply(state, moment.event, moment.place.term);
    }
}

void history_free(History *history) {
    state_free(&history->before_first);
    arena_free(&history->older.arena);
    arena_free(&history->newer.arena);
}
