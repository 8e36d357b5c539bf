/* A derivation as indented lines, one for each event: the trace, and what the stepper shows.
 * It keeps only the open nodes, and of a loop only the latest turn. */
#pragma once

#include "semantics/events.h"
#include "support/list.h"
#include "tools/derivation/formats/pen.h"
#include "tools/derivation/outlet.h"

/* The node that an event belongs to. */
typedef struct {
    const Term *term;             /* NULL outside the root */
    const GeneralRule *rule;      /* as far as it is known */
    const GeneralRule *handed_by; /* the rule that has just handed over to it, or NULL */
    Side in;                      /* lasts until the next node is entered */
    uint32_t depth, thread;       /* the depth of a machine's state is its calls */
    bool is_axiom, is_state;
} Place;

/* Start one with `Outline outline = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    LIST(struct OpenPlaces) threads;
    uint32_t thread;
} Outline;

/* Give it each event, in order. */
Place outline_follow(Outline *outline, const Event *event);
/* What a run prints of its final state, which follows the last line; NULL for any other event. */
static inline const char *outline_answer(const Event *event) {
    return event->kind == EVENT_FINISH ? event->finish.answer : NULL;
}
/* Writes the event's line, if it has one. Terms are shortened to suit `width`. */
void outline_write(Pen *pen, Place place, const Event *event, size_t width, Outlet *outlet);
