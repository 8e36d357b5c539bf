/* What the two halves of the trace share: judgements.c tells of nodes, state.c of ρ and μ.
 * A run has a Tracer only while it has an observer. */
#pragma once

#include "eval/machine/machine.h"
#include "eval/trace/terms.h"

/* A judgement in progress. One stands for a whole chain of hand-overs. */
typedef struct {
    const Node *node; /* NULL if it is in no tree */
    const Term *term;
    Outcome in;
    Rule tried;
} Judgement;

/* A variable in scope or, if the symbol is a function, the start of a call. */
typedef struct {
    const Symbol *symbol;
    BlockName cell;
} Binding;

typedef struct {
    LIST(Judgement) open;
    LIST(Binding) bindings;
    Outcome latest; /* the conclusion before this moment */
} ThreadTrace;

typedef struct {
    BlockName name; /* its id is 0 until the observer is told of the block */
    bool is_told_live;
} TracedBlock;

typedef struct Tracer {
    Machine *machine;
    const Observer *observer;
    Arena *arena; /* the observer's */
    Terms terms;
    const char *refusal; /* the observer's reason to end the run */

    LIST(ThreadTrace) threads;
    uint32_t thread;

    MemoryObserver memory_observer;
    LIST(TracedBlock) blocks; /* as Memory.blocks */
    BlockName *global_cells;  /* by slot */
    const char **cell_labels; /* by site */
    uint64_t latest_block_id;
    uint32_t ordinals[BLOCK_STREAM + 1]; /* the latest of each kind */

    RuntimeObserver runtime_observer;
    uint64_t first_output; /* which file standard output was at the start */
    Text output;           /* not yet told: a printf comes in many pieces */
    int output_descriptor;
    Text scratch;
} Tracer;

static inline ThreadTrace *tracer_thread(const Tracer *tracer) {
    return &tracer->threads.at[tracer->thread];
}

void tracer_tell(Tracer *tracer, const Event *event);

void tracer_watch_memory(Tracer *tracer);
void tracer_bind_globals(Tracer *tracer);
/* May first tell of the block that the word points into. */
Value tracer_value(Tracer *tracer, Outcome word);
/* The term for a call of whatever is at that address. */
const Subject *tracer_application(Tracer *tracer, Word function);
