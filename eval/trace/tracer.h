/* What the parts of the trace share: judgements.c tells of nodes, state.c of ρ and μ, and
 * meanings.c of metavariables. A run has a Tracer only while it has an observer. */
#pragma once

#include "eval/machine/machine.h"
#include "eval/trace/terms.h"
#include "semantics/recorder.h"

typedef struct {
    OpenNode open;
    const Node *node; /* NULL if it is in no tree */
    Outcome in;
} TracedNode;

/* A variable in scope or, if the symbol is a function, the start of a call. */
typedef struct {
    const Symbol *symbol;
    BlockName cell;
} TracedBinding;

typedef LIST(TracedBinding) TracedBindings;

typedef struct {
    BlockName name; /* its id is 0 until the observer is told of the block */
    bool is_told_live;
} TracedBlock;

typedef struct Tracer {
    Recorder recorder;
    Machine *machine;
    Arena *arena; /* the observer's */
    Terms terms;
    LIST(TracedBindings) bindings; /* of each thread */

    MemoryObserver memory_observer;
    LIST(TracedBlock) blocks; /* as Memory.blocks */
    BlockName *global_cells;  /* by slot */
    const char **cell_labels; /* by site */
    uint64_t latest_block_id;
    uint32_t ordinals[BLOCK_STREAM + 1]; /* the latest of each kind */

    RuntimeObserver runtime_observer;
    uint64_t first_output; /* which file standard output was at the start */
    Text list;             /* scratch space, for a metavariable that stands for a list */
} Tracer;

static inline void tracer_tell(Tracer *tracer, const Event *event) {
    recorder_tell(&tracer->recorder, event);
}

static inline TracedNode *tracer_innermost(const Tracer *tracer) {
    return recorder_innermost(&tracer->recorder);
}

static inline bool tracer_wants_meanings(const Tracer *tracer) {
    return tracer && tracer->recorder.observer->wants_meanings;
}

void tracer_watch_memory(Tracer *tracer);
void tracer_bind_globals(Tracer *tracer);
/* May first tell of the block that the word points into. */
Value tracer_value(Tracer *tracer, Outcome word);
BlockName tracer_cell(const Tracer *tracer, const Symbol *variable);
/* The running function has just bound these. */
void tracer_mean_parameters(Tracer *tracer, const Nodes *parameters);
/* The term for a call of whatever is at that address. */
const TracedTerm *tracer_application(Tracer *tracer, Word function);
