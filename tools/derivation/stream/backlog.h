/* The changes that hidden nodes make. They are held back, and what is left of them is told before
 * the next thing that is shown. So the state is right wherever a filtered derivation shows it, and
 * a million hidden turns cost no more than the memory that they touch. */
#pragma once

#include "tools/derivation/stream/state.h"

/* Start one with `Backlog backlog = {.tell = …, .context = …}`. */
typedef struct {
    void (*tell)(void *context, const Event *event);
    void *context;
    State state;
    struct Debt *debts;       /* the blocks that were made or written and not told, by id */
    uint32_t untold_marks;    /* so many of the running thread's latest marks */
    bool has_untold_scope[2]; /* as State.scopes */
} Backlog;

/* Tells an event, after what was held back. */
void backlog_tell(Backlog *backlog, const Event *event);
/* Holds back a change to the state. */
void backlog_hold(Backlog *backlog, const Event *event);
/* Forgets what is held back. */
void backlog_drop(Backlog *backlog);
void backlog_free(Backlog *backlog);
