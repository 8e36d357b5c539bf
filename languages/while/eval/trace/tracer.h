/* What the parts of the trace share: terms.c describes the tree, state.c tells of He and H, and
 * judgements.c of nodes. */
#pragma once

#include "languages/while/eval/trace/trace.h"
#include "semantics/recorder.h"

/* A location of He. It is forgotten once it is neither ℓe, nor the ℓc of a call or a closure. */
typedef struct Environment {
    uint64_t number;
    uint64_t users;
    struct Environment *next_spare;
} Environment;

/* The most that a side has. */
enum { MAX_VALUES = 7 };

/* A side that is being put together, with room for the texts of its values. */
typedef struct {
    Value values[MAX_VALUES];
    Text texts[MAX_VALUES];
    uint32_t count;
} Draft;

typedef struct Tracer {
    Recorder recorder;
    const Program *program;
    Term **terms;          /* by the id of a node */
    const Term **extended; /* by the id of a node, and then by which of its stages it is */
    bool is_handed_over;   /* the next node is the rest of a chain */

    Environment *globals;
    LIST(Environment *) locals; /* of each call, the running one last */
    Environment *spare;
    uint64_t environments_made, object_changes;

    /* The run can only end in the node that was entered last, so its side is all that is kept. */
    Draft entered, other;
    Side latest_in;
} Tracer;

void while_describe_program(Tracer *tracer);
const Term *while_term(Tracer *tracer, const Node *node, Stage stage);

/* ℓe and ℓc start empty. They are in the side that goes into the root, and are told after that. */
void while_start_state(Tracer *tracer);
void while_tell_first_state(Tracer *tracer);
/* The start of a λ or of its body. It stands in many judgements, and must not crowd them. */
void while_put_code(Text *text, const Term *code);
/* `room` takes its text, if it has one. */
Value while_value(Tracer *tracer, Text *room, Val v);
Value while_environment_value(const Environment *environment);
Value while_object_value(const Object *object);
/* H and He, each named after the number of its changes. */
Value while_objects_value(const Tracer *tracer);
Value while_environments_value(const Tracer *tracer);

static inline Environment *while_scope(const Tracer *tracer, Scope scope) {
    return scope == IN_GLOBALS ? tracer->globals : tracer->locals.at[tracer->locals.count - 1];
}
