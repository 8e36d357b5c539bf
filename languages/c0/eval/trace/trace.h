/* What the traced build reports. Each function with a Rule takes that transition, and enters the
 * state that it leads to. With no observer, they only count the rules. */
#pragma once

#include "languages/c0/eval/machine.h"

/* Enters `·; · ⊢ main() ▷ ·`. */
void c0_trace_start(Machine *m);
/* `answer` is NULL unless main returned. */
void c0_trace_finish(Machine *m, const char *answer);

/* A NULL node stands for nop. */
void c0_trace_go(Machine *m, Rule rule, const Node *node);
void c0_trace_give(Machine *m, Rule rule, const Node *e, Val v);
void c0_trace_push(Machine *m, Rule rule, const Node *node, uint32_t hole);
void c0_trace_call(Machine *m, Rule rule, const Node *call);
void c0_trace_return(Machine *m, Rule rule, Val v);
/* To exception(E), or with NULL to value(v) for the value in hand. */
void c0_trace_end(Machine *m, Rule rule, const char *exception);
/* The rule that does not apply. */
void c0_trace_stuck(Machine *m, Rule rule);

/* These come before the transition that they are part of. */
void c0_trace_pop(Machine *m);
/* With a NULL type, x is bound to nothing. */
void c0_trace_bind(Machine *m, const Name *x, const Type *type, Val v);
/* `e` is the ALLOC or the ARRAY. */
void c0_trace_make(Machine *m, const Node *e, Val address);
/* At the address that the frame held. */
void c0_trace_write(Machine *m, const Type *type, Val v);
void c0_trace_print(Machine *m, const char *line);

/* Sets the furthest turn that any loop in progress is in, for --fold. Gives what it was. */
uint64_t c0_trace_turn(Machine *m, uint64_t turn);
