/* What the parts of the trace share: terms.c describes the tree, state.c tells of M, and
 * judgements.c of nodes. */
#pragma once

#include "languages/prev23/eval/trace/trace.h"
#include "semantics/recorder.h"

typedef struct {
    OpenNode open;
    const Node *node;
    Judgement judgement;
    Value memory; /* that went in */
} TracedNode;

typedef struct Tracer {
    Recorder recorder;
    Term **terms;        /* by the id of a node */
    Term **places;       /* the same, where EXPR has a premise of ADDR about its own phrase */
    bool is_handed_over; /* the next node is the rest of a loop */
    Text texts[2];       /* room for two types */

    LIST(BlockName) blocks;  /* by their indices in the memory */
    const char **labels;     /* by the id of the node that makes the block */
    const BlockType **types; /* by the id of a Type */
    const BlockType *scalars[TYPE_POINTER];
    uint64_t blocks_made, heap_blocks_made, changes;
} Tracer;

void prev23_describe_program(Machine *m);
/* The term for a judgement whose first rule is that one. */
const Term *prev23_term(Tracer *tracer, const Node *node, Rule rule);
/* A word as its type would have it read. With no type, it is an address. */
Value prev23_value(const Machine *m, const Type *type, Word n);
/* M, named after the number of its changes. */
Value prev23_memory_value(const Tracer *tracer);

static inline const Sort *sort(int id) { return &prev23_calculus.sorts[id]; }
