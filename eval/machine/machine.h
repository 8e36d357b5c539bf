/* The state of a run: ρ, μ, the calls in progress and the budgets. */
#pragma once

#include "eval/rule_table.h"
#include "parser/program.h"
#include "runtime/runtime.h"
#include "semantics/budgets.h"

/* A function of the program, ready to be called. */
typedef struct {
    const Node *body;
    const Symbol *symbol;
    uint32_t parameter_count;
    bool has_cells; /* it is variadic, or takes the address of a variable of its own */
    Word address;
} Function;

/* A call in progress. It lives on the C stack. */
typedef struct Activation {
    const struct Activation *caller; /* NULL at the start of a thread */
    const Function *function;
    const Node *call; /* where the caller is; NULL at the start of a thread */
    Word *caller_frame;
} Activation;

/* A rule that is being applied to a node, for the report if the run ends there. */
typedef struct {
    Rule rule;
    const Node *node;
} Attempt;

/* What each thread has of its own. */
typedef struct {
    Word *frame;           /* the local part of ρ: a variable is a slot here */
    Shadow *frame_shadows; /* under --strict, one for each slot */
    const Activation *activation;
    int64_t calls_left;
    StackAccount stack;
    Attempt attempt;
} Registers;

typedef struct Machine {
    Runtime runtime;
    Registers now;
    int64_t fuel; /* steps until the next poll */
    Word *globals;
    Shadow *global_shadows;
    Function *functions; /* as Program.functions */

    const Program *program;
    Word *literals;                  /* the address of each STRING, by its site */
    Word *library_addresses;         /* as Prelude.functions */
    uint64_t steps_left;             /* beyond the fuel */
    Outcome main_body;               /* what the body of main gave, before CALL lowered its flag */
    struct Specialiser *specialiser; /* in the fast and strict builds */
    struct Tracer *tracer;           /* in the traced build */
} Machine;

/* Gives functions, literals and globals their place in μ. */
void machine_start(Machine *m);
/* Puts argv in μ, and gives its address. */
Word machine_make_argv(Machine *m, Word *argc);

/* Says where the run is, before something that may end it. */
static inline void machine_attempt(Machine *m, Rule rule, const Node *node) {
    m->now.attempt = (Attempt){rule, node};
}

/* Takes a step when the fuel has run out. Gives `in`, or an exception that a handler threw. */
COLD Outcome machine_poll(Machine *m, Rule rule, const Node *node, Outcome in);
