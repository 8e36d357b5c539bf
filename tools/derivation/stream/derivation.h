/* A derivation as a tree in memory, for the formats that cannot be streamed. */
#pragma once

#include "semantics/events.h"
#include "support/list.h"

typedef struct Inference Inference;

/* One thing that happened directly under a node. */
typedef struct Entry {
    struct Entry *next;
    uint64_t time;
    const Inference *premise; /* or else: */
    const Event *event;       /* a side condition, a meaning, a label, a change or an omission */
} Entry;

struct Inference {
    const Term *term;
    const GeneralRule *rule;
    Role role;
    bool follows_gap;
    uint32_t premise; /* this and the two before are as in its Opening */
    uint32_t thread;
    uint32_t index; /* in Derivation.nodes */
    Side in, out;
    uint64_t entered, concluded; /* times, from 1; `concluded` is 0 if the node is unfinished */
    Entry *first, *last;
    Inference *parent;
};

typedef struct {
    Arena *arena;
    Start start;
    Finish finish;
    bool is_filtered, hides_expressions;
    LIST(Inference *) nodes;   /* in order of entry: the root first, a node before its premises */
    const Inference *ended_in; /* the node that was open when the run ended, or NULL */
    size_t bytes; /* about how much memory all this takes, but for what each node needs */

    /* While it grows. */
    uint64_t clock;
    Side latest; /* most sides are the one before, and share its copy */
    uint32_t thread;
    LIST(Inference *) open; /* for each thread, where its next event belongs */
} Derivation;

/* Start one with `Derivation derivation = {.arena = arena}`, and give it each event. */
void derivation_add(Derivation *derivation, const Event *event);

/* Depth first, with no recursion: a derivation is as deep as its longest loop is long. */
typedef struct {
    void *context;
    void (*enter)(void *context, const Inference *node);
    void (*leave)(void *context, const Inference *node);
} Visitor;

void derivation_walk(const Derivation *derivation, Visitor visitor);
