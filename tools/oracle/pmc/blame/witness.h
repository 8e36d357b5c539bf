/* Putting a hypothesis to the compiler, by way of its witness. */
#pragma once

#include "tools/oracle/pmc/blame/theory.h"

/* One hasty try of a small program, which gets no verdict if it is outside the dialect. The caller
 * frees its subject. */
Sample witness_try(Job *job, const char *source);

/* Does the compiler treat the witness as the hypothesis says, and does no other mistake that it
 * makes account for that? Costs one compile, and one more for each rival. */
bool witness_bears_out(Inquiry *inquiry, const Hypothesis *hypothesis);

/* Does the compiler get the witness right, though the theory says that it would not? */
bool witness_refutes(Inquiry *inquiry, Theory theory);
