/* What the rules report as they are applied. With no observer, they are only counted. */
#pragma once

#include "languages/prev23/eval/machine.h"

void prev23_trace_start(Machine *m);
void prev23_trace_finish(Machine *m);

/* `rule` is the one that is tried first. It ends the run if the observer has asked for that. */
void prev23_trace_enter(Machine *m, Rule rule, const Node *node);
void prev23_trace_aim_at(Machine *m, uint32_t premise);
void prev23_trace_narrow(Machine *m, Rule rule);
void prev23_trace_hand_over(Machine *m, Rule rule);
void prev23_trace_conclude(Machine *m, Rule rule, Word n);
void prev23_trace_conclude_type(Machine *m, Rule rule, const Type *type);

/* Side conditions that held: of typing, */
void prev23_trace_equal(Machine *m, const Type *a, const Type *b);
void prev23_trace_among(Machine *m, const Type *type, const char *set);
void prev23_trace_lvalue(Machine *m, const Node *e);
void prev23_trace_length(Machine *m, Word n);
void prev23_trace_bound(Machine *m, const Node *use);
/* and of running. */
void prev23_trace_in_domain(Machine *m, Word a);
void prev23_trace_divisor(Machine *m, Word n);
void prev23_trace_element(Machine *m, const Node *e, Word index);
void prev23_trace_offset(Machine *m, const Node *e);

void prev23_trace_call(Machine *m, const Node *function);
void prev23_trace_return(Machine *m, const Node *function);
/* These need a tracer. A variable's binding comes and goes with its block. */
void prev23_trace_make(Machine *m, const Node *maker, Word a);
void prev23_trace_write(Machine *m, Location place, Word n, bool is_setup);
void prev23_trace_free(Machine *m, Word a);
/* True if the observer keeps it, so that it is not to be written. */
bool prev23_trace_output(Machine *m, char byte);
