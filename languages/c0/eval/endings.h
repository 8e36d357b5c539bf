/* How a run ends other than by main's return, and the budgets that may end it. */
#pragma once

#include "languages/c0/eval/machine.h"

/* Takes a transition to exception(E). `a` and `b` are the values that its rule is about. */
COLD _Noreturn void c0_raise(Machine *m, const Node *node, const Val *eta, Rule rule, Val a, Val b);
/* The node calls a function of the header that nothing implements. */
COLD _Noreturn void c0_stuck(At at);
COLD _Noreturn void c0_end_by_budget(At at, const char *message);

/* Each of these grants more of a budget, or ends the run. */
COLD void c0_renew_steps(Machine *m, const Node *node, const Val *eta);
COLD void c0_extend_stack(Machine *m, const Node *call, const Val *eta, size_t gap);
