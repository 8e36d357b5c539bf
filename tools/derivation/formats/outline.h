/* A derivation as indented lines, one for each event: the trace, and what the stepper shows.
 * It keeps only the open nodes, and of a loop only the latest turn. */
#pragma once

#include "eval/events.h"
#include "support/list.h"
#include "tools/derivation/formats/pen.h"
#include "tools/derivation/outlet.h"

/* The node that an event belongs to. */
typedef struct {
    const Term *term; /* NULL outside the root */
    Rule rule;        /* as far as it is known */
    Rule handed_by;   /* the rule that has just handed over to it; else RULE_COUNT */
    Side in;
    uint32_t depth, thread;
    bool is_axiom;
} Place;

typedef LIST(Place) Places;

/* Start one with `Outline outline = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    LIST(Places) threads;
    uint32_t thread;
} Outline;

/* Give it each event, in order. */
Place outline_follow(Outline *outline, const Event *event);
bool outline_has_line(Place place, const Event *event);
/* Writes the event's line, if it has one. Terms are shortened to suit `width`. */
void outline_write(Pen *pen, Place place, const Event *event, size_t width, Outlet *outlet);
