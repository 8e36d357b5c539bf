/* What the traced build reports as it applies the rules. With no observer, it only counts them. */
#pragma once

#include "languages/while/eval/endings.h"

typedef enum { IN_LOCALS, IN_GLOBALS } Scope;

void while_trace_start(Machine *m);
/* Ends the run if the observer has asked for that. */
void while_trace_heed(Machine *m, const Node *node);
/* `answer` is NULL unless the run ended well. */
void while_trace_finish(Machine *m, const char *answer);

void while_trace_enter(Machine *m, Input input);
void while_trace_narrow(Machine *m, Rule rule);
void while_trace_hand_over(Machine *m, Rule rule);
void while_trace_conclude(Machine *m, Rule rule, Result r);

/* Side conditions, whichever way they came out. */
void while_trace_sign(Machine *m, Val v, bool is_positive);
void while_trace_domain(Machine *m, const Name *x, bool is_bound, Scope scope);
void while_trace_has_field(Machine *m, const Object *object, const Name *f, bool is_there);
/* The rule's ℓ. */
void while_trace_location(Machine *m, const Object *object);

/* Changes to He, */
void while_trace_assign(Machine *m, const Name *x, Val v, Scope scope);
void while_trace_capture(Machine *m, Closure *closure);
void while_trace_call(Machine *m, const Closure *closure, Val argument);
void while_trace_return(Machine *m);
/* and to H. A field that is given NO_VALUE is deleted. */
void while_trace_new_object(Machine *m, const Object *object);
void while_trace_field(Machine *m, const Object *object, const Name *f, Val v);
/* The collector is about to free this. */
void while_trace_reclaim(Machine *m, Val v);
