#include "eval/machine/depth.h"

#include "runtime/ending.h"
#include "runtime/memory/access.h"

void depth_start_thread(Machine *m, Stack stack, bool is_first) {
    /* The thread's own first call is not a nested one. */
    uint64_t depth = m->runtime.options->max_depth;
    m->now = (Registers){.frame = stack.slots,
                         .frame_shadows = stack.shadows,
                         .calls_left = depth < INT64_MAX ? (int64_t)depth + 1 : INT64_MAX,
                         .stack = stack_account_open(stack.size, m->program->root->height,
                                                     sizeof(Word) * m->program->largest_frame,
                                                     is_first)};
}

void depth_end_thread(Machine *m) {
    m->runtime.memory.used -= m->now.stack.paid;
    m->now.stack.paid = 0;
}

void depth_extend(Machine *m, const Node *call, size_t gap) {
    Attempt interrupted = m->now.attempt;
    machine_attempt(m, RULE_CALL, call);
    const char *refusal = budget_refuse_call(m->runtime.arena, &m->now.stack, gap,
                                             m->runtime.options->max_depth, m->now.calls_left);
    if (refusal) ending_budget(&m->runtime, "%s", refusal);

    size_t price = stack_account_extend(&m->now.stack, gap);
    access_require_budget(&m->runtime, price);
    m->runtime.memory.used += price;
    m->now.stack.paid += price;
    m->now.attempt = interrupted;
}
