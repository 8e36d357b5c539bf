/* What the traced build reports as it applies the rules. The other builds call none of this. */
#pragma once

#include "eval/machine/machine.h"

/* Before runtime_run and after it. */
void trace_start(Machine *m);
void trace_finish(Machine *m);
/* The run is ending in m->now.attempt, as m->runtime.ending says. */
void trace_halting(Machine *m);
/* The running thread ends in mid-call. */
void trace_abandon_thread(Machine *m);

/* A judgement about `node` begins. */
void trace_enter(Machine *m, const Node *node, Outcome in);
/* The last premise of an op= rule begins: OP2(op, CST old, CST assigned), and its two premises. */
void trace_enter_operation(Machine *m, const Node *opset, Outcome old, Outcome assigned);
/* A call that is in no tree begins: of main, a thread's function, a callback or a handler. */
void trace_enter_callback(Machine *m, Word function);
void trace_aim_at(Machine *m, uint32_t premise);
void trace_narrow(Machine *m, Rule rule);
void trace_conclude(Machine *m, Rule rule, Outcome out);
/* The open judgement is by `rule`, and gives what its last premise gives. That premise begins: it
 * is `node` without its first `done` items or, for a loop, the loop that tests first. */
void trace_hand_over(Machine *m, Rule rule, const Node *node, uint32_t done, Outcome in);

/* Side conditions that held. A relation is "=", "≠", "<", "≤", ">" or "≥". */
void trace_relation(Machine *m, Outcome left, const char *relation, Outcome right);
void trace_in_domain(Machine *m, Word address);
/* The clause is the first for what was thrown; NULL if none is. */
void trace_catch(Machine *m, const Node *clause, Outcome thrown);

/* A metavariable stands for a word, or for a variable's cell. */
void trace_mean(Machine *m, const char *metavariable, Outcome word);
void trace_mean_cell(Machine *m, const char *metavariable, const Symbol *variable);
/* v₁, …, vₙ are in these slots. */
void trace_library_call(Machine *m, uint32_t first_slot, uint32_t count);

/* A variable, local or global, is bound. It already holds its first value. */
void trace_bind(Machine *m, const Symbol *variable);
void trace_write_variable(Machine *m, const Symbol *variable);
/* A scope ends by unbinding all that was bound since its mark. */
uint32_t trace_scope_mark(const Machine *m);
void trace_unbind(Machine *m, uint32_t mark);
/* m->now.activation has its frame, with the parameters in place. */
void trace_call(Machine *m);
/* m->now.activation is about to end. */
void trace_return(Machine *m);
