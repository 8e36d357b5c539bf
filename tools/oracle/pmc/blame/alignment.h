/* The one experiment that no source can make: aligning the stack for the library. */
#pragma once

#include "tools/oracle/pmc/blame/sample.h"

/* Does the compiler's own x86-64 assembly crash when we link it, and behave once the stack is
 * aligned on the way into each library function? */
bool alignment_cures(Job *job, const Sample *sample);
