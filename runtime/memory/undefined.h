/* For --strict: which bytes of an operator's result are undefined, given those of its operands.
 * A byte is called defined only if it is the same whatever the undefined bytes hold. */
#pragma once

#include "runtime/outcome.h"

typedef Shadow Propagation(Outcome left, Outcome right);

Propagation undefined_in_add, undefined_in_sub, undefined_in_mul, undefined_in_quotient;
Propagation undefined_in_shl, undefined_in_shr, undefined_in_and, undefined_in_or, undefined_in_xor;
Propagation undefined_in_equality, undefined_in_order;

/* Is one of the word's defined bytes not 0? Then the word is not 0, whatever the others hold. */
bool undefined_is_surely_nonzero(Outcome word);
