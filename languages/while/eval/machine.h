/* The state of a run: H, He, ℓe, ℓc, the calls in progress and the budgets.
 *
 * The rules never use an old ℓe again, nor an old ℓc that no closure holds. So the globals and the
 * locals change in place, and a closure takes a copy of the locals. Only a derivation keeps count
 * of the locations. */
#pragma once

#include "languages/while/eval/calculus.h"
#include "languages/while/eval/value.h"
#include "semantics/budgets.h"
#include "semantics/run_stack.h"

/* A call in progress. It lives on the C stack. */
typedef struct Call {
    const struct Call *caller;
    const Node *application, *lambda;
    Val *callers_locals;
} Call;

typedef struct {
    Cell *cells;
    uint64_t bytes;
    uint64_t next_collection; /* at so many bytes */
    uint64_t objects_made;
} Heap;

typedef struct Machine {
    Val *globals; /* He[ℓe], by slot */
    Val *locals;  /* He[ℓc], on the stack */
    Val *top;     /* of the stack, which has all the locals, and the values that rules hold */
    uint64_t steps_left;
    int64_t calls_left;
    const Call *call;
    StackAccount stack;
    Val *bottom;
    Heap heap;

    const Program *program;
    const PmcOptions *options;
    Report *report;
    Ending ending;
    struct Tracer *tracer; /* or NULL */
    RunStack run_stack;
} Machine;

/* The two builds of the rules. Each judges a whole program. */
Result while_judge(Machine *m);
Result while_judge_traced(Machine *m);

/* Keeps a value from the collector while a premise is derived. */
INLINE void hold(Machine *m, Val v) {
    if (!is_small(v)) *m->top++ = v;
}

INLINE void let_go(Machine *m, Val v) {
    if (!is_small(v)) m->top--;
}
