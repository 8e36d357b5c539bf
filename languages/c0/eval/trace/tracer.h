/* What the parts of the trace share: terms.c describes the tree, state.c tells of η and H, and
 * transitions.c of K, S and the states. */
#pragma once

#include "languages/c0/eval/trace/trace.h"
#include "semantics/recorder.h"

enum { LONGEST_FRAME = 48 }; /* in bytes */

typedef struct {
    const Node *node;
    uint32_t hole;
    Value held; /* that of the part before the hole */
    char text[LONGEST_FRAME + sizeof "…" + 4];
} Frame;

typedef struct {
    const Name *name;
    Value value;
    uint32_t outer; /* what `latest` had for the name before */
} Variable;

/* A call in progress, with where its own η and K start. */
typedef struct {
    const Node *call;
    uint32_t first_variable, first_frame;
    BlockName environment;
} Activation;

typedef struct Tracer {
    Recorder recorder;
    const Program *program;
    Term **terms; /* by the id of a node, and then by stage */
    Names texts;  /* of values, which have to last */
    Text scratch[4], frame_text;

    Value in_hand; /* of the latest state that had a value */
    Frame popped;  /* the latest */
    Val *eta;
    LIST(Frame) frames;       /* of all the calls, the next last */
    LIST(Activation) calls;   /* the first stands for what is around main() */
    LIST(Variable) variables; /* likewise */
    uint32_t *latest;         /* by the id of a name: 1 + where its latest variable is, or 0 */
    struct Object *objects;   /* by address, in a hash table */
    uint64_t objects_made, calls_made, turn;

    Value side[4]; /* of the open state */
    const SideForm *form;
} Tracer;

static inline Activation *running_call(const Tracer *tracer) {
    return &tracer->calls.at[tracer->calls.count - 1];
}

static inline const Sort *sort(SortId id) { return &c0_calculus.sorts[id]; }

static inline Text *scratch(Tracer *tracer, size_t which) {
    text_truncate(&tracer->scratch[which], 0);
    return &tracer->scratch[which];
}

void c0_describe_program(Tracer *tracer);
const Term *c0_term(Tracer *tracer, const Node *node, Stage stage);

/* With a NULL type, or void, it is nothing. */
Value c0_value(Tracer *tracer, const Type *type, Val v);
/* What a FIELD or an INDEX gives, from the values that its frames met. */
Value c0_address(Tracer *tracer, const Node *e);
/* A new η with the call's arguments, and back to the caller's. */
void c0_open_environment(Tracer *tracer, const Node *call);
void c0_close_environment(Tracer *tracer);
void c0_put_environment(const Tracer *tracer, Text *text);
