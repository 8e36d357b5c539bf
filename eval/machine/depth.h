/* How deep a thread may go: the number of its calls, and the stack that they take. */
#pragma once

#include "eval/machine/machine.h"

void depth_start_thread(Machine *m, Stack stack, bool is_first);
void depth_end_thread(Machine *m);

/* Pays for more stack, or ends the run because a limit is reached. */
COLD void depth_extend(Machine *m, const Node *call, size_t gap);

INLINE void depth_check(Machine *m, const Node *call) {
    size_t gap = (uintptr_t)__builtin_frame_address(0) - (uintptr_t)m->now.frame;
    if (UNLIKELY(m->now.calls_left < 0 || gap < m->now.stack.unpaid)) depth_extend(m, call, gap);
}
