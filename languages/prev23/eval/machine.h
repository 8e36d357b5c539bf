/* The state of a run: the memory M, the frames that stand for addr, the calls and the budgets; and
 * the ways in which a run ends.
 *
 * Each variable has a slot in its function's frame, which holds the address of its block. A plain
 * run gives no block to a scalar whose address nothing can see, and keeps its value in the slot. */
#pragma once

#include "languages/prev23/eval/calculus.h"
#include "runtime/memory/memory.h"
#include "semantics/budgets.h"
#include "semantics/run_stack.h"

/* A call in progress. It lives on the C stack. */
typedef struct Call {
    const struct Call *caller;
    const Node *node;
} Call;

typedef struct Machine {
    Memory memory; /* the site of a block is the id of the node that made it */
    Word *globals;
    /* By level, the frame of the latest call that lends its variables. Functions are no values, so
     * that is always the call around the running one. */
    Word **display;
    Word *strings; /* by the id of a node; 0 until it is first needed */
    uint64_t steps_left;
    int64_t calls_left;
    const Call *call;
    StackAccount stack;

    const Program *program;
    const PmcOptions *options;
    Report *report;
    Ending ending;
    bool is_watched;       /* by an observer, or by counters of rules */
    struct Tracer *tracer; /* or NULL */
    RunStack run_stack;
} Machine;

/* The two builds of the rules of running. The careful one serves --strict and derivations. */
Word prev23_run_fast(Machine *m);
Word prev23_run_carefully(Machine *m);
/* §3.2, for the errors and to note each phrase's type; and again, for a run that derives it. */
void prev23_check_types(Program *program);
void prev23_derive_types(Machine *m);

/* A fresh block for a variable, a `new` or a string. */
Word prev23_allocate(Machine *m, const Node *maker, size_t size);
void prev23_release(Machine *m, const Node *at, Word address);
Word prev23_make_string(Machine *m, const Node *string);
/* M[a] and M[a ↦ n] with every check. A bad address leaves `rule` stuck `at` that node. */
Word prev23_load(Machine *m, Rule rule, const Node *at, Word a);
void prev23_store(Machine *m, Rule rule, const Node *at, Word a, Word n);
/* What `del` does under --strict. */
void prev23_delete(Machine *m, const Node *at, Word a);
/* What a function with no body gives. */
Word prev23_call_external(Machine *m, const Node *call, const Word *arguments);

_Noreturn void prev23_exit(Machine *m, Word value);
/* `clause` quotes the rule's line, and `premise` is that line with its values. */
_Noreturn void prev23_stuck(Machine *m, Rule rule, const Node *at, const char *clause,
                            const char *premise, const char *format, ...) PRINTF_LIKE(6, 7) COLD;
_Noreturn void prev23_end_by_budget(Machine *m, const Node *at, const char *message) COLD;
_Noreturn void prev23_out_of_steps(Machine *m, const Node *at) COLD;
_Noreturn void prev23_out_of_bounds(Machine *m, const Node *at, Word index) COLD;
/* Pays for more stack, or ends the run. `gap` is what is left of it. */
void prev23_extend_stack(Machine *m, const Node *at, size_t gap) COLD;
