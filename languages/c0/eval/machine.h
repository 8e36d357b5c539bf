/* The state of a run: the heap H and the budgets.
 *
 * η is an array of slots, which each rule takes as `eta`. The slot before it has the call that
 * made it, and so leads to the caller's. K and the rest of S are the C stack, and only a
 * derivation spells them out. */
#pragma once

#include "languages/c0/eval/calculus.h"
#include "semantics/budgets.h"
#include "semantics/run_stack.h"

typedef struct {
    char *start;
    size_t size;
    bool is_lazy; /* it is charged for the pages that are touched */
} Chunk;

/* What is left of a chunk. */
typedef struct {
    char *next;
    size_t size;
} Rest;

/* Its sizes are in bytes. */
typedef struct {
    Rest small, large; /* of the latest chunk for objects of that size */
    LIST(Chunk) chunks;
    uint64_t charged;           /* for the stack, and the chunks that are not lazy */
    uint64_t promised, touched; /* the size of the lazy ones, and what the latest audit found */
    long faults;                /* of the thread, at that audit */
    struct Genuine *genuine;    /* the addresses that alloc(struct dub) gave, in a hash table */
} Heap;

typedef struct Machine {
    int64_t steps_left; /* of the instalment */
    int64_t calls_left;
    StackAccount stack;
    Heap heap;
    uint64_t steps_granted;
    Val *bottom; /* the η around main() */

    const Program *program;
    const PmcOptions *options;
    Report *report;
    Ending ending;
    struct Tracer *tracer; /* or NULL */
    RunStack run_stack;
} Machine;

/* Where the machine is, for a report. */
typedef struct {
    Machine *m;
    const Node *node;
    const Val *eta;
} At;

/* What a statement gives unless it returns. It is no int and no address, and as a double it is a
 * NaN that the library never makes. */
#define GOES_ON UINT64_MAX

INLINE int32_t int_of(Val v) { return (int32_t)(uint32_t)v; }
INLINE Val of_int(int32_t n) { return (uint32_t)n; }
INLINE Val of_pointer(const void *pointer) { return (uintptr_t)pointer; }
INLINE void *pointer_of(Val v) { return (void *)(uintptr_t)v; } // NOLINT(performance-no-int-to-ptr)

/* The two builds of the rules. Each gives main's result. */
Val c0_run(Machine *m);
Val c0_run_traced(Machine *m);
