/* The reports of the side conditions that the rules check themselves. Those on μ are in
 * runtime/memory/complaint.h. */
#pragma once

#include "eval/machine/machine.h"

COLD _Noreturn void stuck_on_undefined(Machine *m, Rule rule, const Node *e, Outcome word,
                                       const char *use);
COLD _Noreturn void stuck_on_zero_divisor(Machine *m, Rule rule, const Node *e, Word dividend);
COLD _Noreturn void stuck_on_overflow(Machine *m, Rule rule, const Node *e);
COLD _Noreturn void stuck_on_shift(Machine *m, Rule rule, const Node *e, Word count);
COLD _Noreturn void stuck_on_unknown_function(Machine *m, const Node *call);
