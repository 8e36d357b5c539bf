/* A derivation as a stream of events. This and the calculus are all that a renderer knows.
 *
 * A node of the derivation is an ENTER, then its premises, side conditions and changes in the order
 * of evaluation, then a CONCLUDE. A run of a small-step machine is one chain of HAND_OVERs, in
 * which each node is a state and its rule is the transition out of it. */
#pragma once

#include "semantics/terms.h"
#include "semantics/values.h"

/* Why a node stands under its parent. */
typedef enum {
    ROLE_PREMISE,
    ROLE_REST,     /* the last premise, and the rest of the parent's own loop, list or run */
    ROLE_CALLBACK, /* a call by the library, or of a signal handler */
    ROLE_THREAD,   /* a thread's first node, under the call that created the thread */
} Role;

typedef enum {
    EVENT_START,  /* the first event */
    EVENT_FINISH, /* the last; the nodes that are still open stay unfinished */

    EVENT_ENTER,
    /* The open node's rule is settled. One premise is left, which comes next with ROLE_REST, and
     * the node gives what that gives. So the node has no CONCLUDE of its own: the one that ends
     * such a chain ends all of it, and an observer needs no memory for the turns of a loop. */
    EVENT_HAND_OVER,
    EVENT_NARROW, /* the premises so far show that another rule is the one being tried */
    EVENT_CONCLUDE,
    EVENT_CONDITION,
    EVENT_MEANING,  /* of a metavariable that is in neither a side nor the term */
    EVENT_LABEL,    /* of the transition that the open node takes */
    EVENT_OMISSION, /* from a filter, never from a run */

    /* The changes. First to blocks: */
    EVENT_MAKE,
    EVENT_WRITE, /* of bytes */
    EVENT_PUT,   /* in a map */
    EVENT_REMOVE,
    EVENT_FREE,
    /* A name stands for a cell, or else is looked up in a map. */
    EVENT_BIND,
    EVENT_UNBIND, /* of the latest binding that is left */
    EVENT_SCOPE,  /* this map takes the place of the local one, or of the global one */
    /* These two pairs nest with each other, and with the bindings. */
    EVENT_CALL,   /* the bindings are put aside, and start again from the globals */
    EVENT_RETURN, /* those of before the call are back */
    EVENT_PUSH,   /* of a frame, on a continuation */
    EVENT_POP,
    EVENT_OUTPUT,

    EVENT_SPAWN,   /* the open node has created a thread */
    EVENT_SWITCH,  /* what follows happens in another thread, with its own open nodes and calls */
    EVENT_ABANDON, /* the thread has ended, and its open nodes stay unfinished */
} EventKind;

typedef struct {
    const PmcProgram *program;
    const SourceFile *files; /* the main one first */
    uint32_t file_count;
    bool is_strict;
    bool is_snippet; /* the root is the user's statements, not a whole program */
    PmcDialect dialect;
    bool is_typing; /* the judgements are of types, and nothing runs */
} Start;

typedef struct {
    const Term *term;
    const GeneralRule *rule; /* the one being tried. It stands if the node stays unfinished */
    Role role;
    bool is_axiom; /* no premise will follow */
    Side in;
    uint32_t premise; /* with ROLE_PREMISE, which premise of its parent's rule it is, from 1 */

    /* Of a machine's state, since its chain has no levels and no turns of its own. */
    uint32_t calls;   /* in progress */
    uint64_t turn;    /* the furthest that any loop in progress has got to */
    bool follows_gap; /* a filter has left out the state before it */
} Opening;

typedef struct {
    Ending ending;
    bool is_replaced;    /* by exec. If that fails, the events go on */
    const Opening *open; /* the node that the run ended in, with its last rule; or NULL */
    const char *answer;  /* what is printed of the final state, after all the rules; or NULL */
    const Term *const *terms;
    uint32_t term_count;
    const BlockType *const *types; /* of the blocks; each comes after those of its parts */
    uint32_t type_count;
} Finish;

typedef struct {
    const char *key;
    Value value;
} Mapping;

typedef struct {
    BlockName block;

    /* Of bytes, which start as 0. */
    size_t size;
    bool is_undefined;
    Word address;     /* 0 for a cell whose address the program never takes */
    Word first, last; /* the words that count as pointers into it, or just outside it */

    /* Of a map, which starts as a copy of the model, if there is one, and then has these put in.
     * A map that serves as a model never changes. */
    BlockName model;
    const Mapping *mappings;
    size_t mapping_count;
} Making;

typedef struct {
    BlockName block;
    size_t offset, size;
    const uint8_t *bytes;
    const uint8_t *undefined; /* for each byte, 1 if it is undefined; NULL if none is */
    Value word;               /* the bytes as a value, if there are 8 */
} Writing;

typedef struct {
    const char *name; /* of a SCOPE, the paper's for that map: "ℓc" */
    BlockName block;
    bool is_global;
    bool is_predefined;
} Binding;

typedef struct {
    EventKind kind;
    bool is_setup; /* a change that no rule spells out, such as a literal put in memory */
    union {
        Start start;
        Finish finish;
        Opening enter;
        struct {
            const GeneralRule *rule;
            Side out; /* only for CONCLUDE */
        } conclude;   /* NARROW and HAND_OVER too */
        struct {
            const char *text; /* with its actual values: "3 ≠ 0" */
            bool is_reason;   /* it says more than the values of its metavariables would */
        } note;               /* a CONDITION that held, a LABEL, or the frame of a PUSH */
        Mapping meaning;
        struct {
            uint64_t nodes, turns; /* left out here; the turns are a folded loop's */
        } omission;
        Making make;
        Writing write;
        struct {
            BlockName block;
            Mapping mapping; /* only its key, for REMOVE */
        } put;
        BlockName freed;
        Binding binding;      /* BIND, UNBIND and SCOPE */
        const char *function; /* CALL and RETURN */
        struct {
            int descriptor; /* 1 or 2 */
            const char *bytes;
            size_t size;
        } output;
        uint32_t thread; /* SPAWN and SWITCH; the first is 0 */
    };
} Event;

static inline bool event_is_change(const Event *event) {
    return event->kind >= EVENT_MAKE && event->kind <= EVENT_OUTPUT;
}

/* As JSON names a note or a change: "condition", "write". NULL for any other event. */
const char *event_name(const Event *event);
/* Bytes that event_copy will take from an arena. */
size_t event_size(const Event *event);
/* A copy that lasts as long as the arena. */
Event *event_copy(Arena *arena, const Event *event);

typedef struct PmcObserver {
    void *context;
    /* Gives NULL, or a reason to end the run, which then ends as if a budget had run out.
     * The event lasts for the call, and so does all that event_copy copies. */
    const char *(*notify)(void *context, const Event *event);
    Arena *arena;         /* for terms, files and labels. Names last as long as the program */
    bool keeps_output;    /* the program's standard output is told here, and not written */
    bool watches_signals; /* one that would kill the process ends the run, as PMC_SIGNAL */
    bool wants_meanings;  /* else there is no EVENT_MEANING */
} Observer;
