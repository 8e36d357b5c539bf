#include "eval/machine/depth.h"

#include <inttypes.h>

#include "runtime/ending.h"
#include "runtime/memory/access.h"

enum {
    /* What the C stack must still have at a call: for the library, and for each level of a tree. */
    LIBRARY_STACK = 512 << 10,
    STACK_PER_LEVEL = UNDER_ASAN ? 4096 : 1024,
    /* The first thread gets as much for nothing as compiled code usually has. */
    FREE_STACK = 8 << 20,
    INSTALMENT = 32 << 10,
};

/* What one call can use before the next call checks again. */
static size_t margin(const Program *program) {
    return LIBRARY_STACK + (size_t)program->root->height * STACK_PER_LEVEL +
           2 * sizeof(Word) * program->largest_frame;
}

static void leave_unpaid(Machine *m, size_t gap, size_t advance) {
    size_t least = margin(m->program);
    m->now.unpaid_stack = gap > least + advance ? gap - advance : least;
}

void depth_start_thread(Machine *m, Stack stack, bool is_first) {
    /* The thread's own first call is not a nested one. */
    uint64_t depth = m->runtime.options->max_depth;
    m->now = (Registers){.frame = stack.slots,
                         .frame_shadows = stack.shadows,
                         .calls_left = depth < INT64_MAX ? (int64_t)depth + 1 : INT64_MAX};
    leave_unpaid(m, stack.size, is_first ? FREE_STACK : 0);
}

void depth_end_thread(Machine *m) {
    m->runtime.memory.used -= m->now.paid_stack;
    m->now.paid_stack = 0;
}

void depth_extend(Machine *m, const Node *call, size_t gap) {
    Attempt interrupted = m->now.attempt;
    machine_attempt(m, RULE_CALL, call);
    uint64_t limit = m->runtime.options->max_depth;
    if (m->now.calls_left < 0)
        ending_budget(&m->runtime, "more than %" PRIu64 " nested calls (--max-depth)", limit);
    if (gap < margin(m->program))
        ending_budget(&m->runtime,
                      "the stack is full after %" PRIu64
                      " nested calls; it has 4 KiB for each call "
                      "that --max-depth allows, where the system grants them",
                      limit - (uint64_t)m->now.calls_left);

    size_t before = m->now.unpaid_stack;
    leave_unpaid(m, gap, INSTALMENT);
    size_t price = before - m->now.unpaid_stack;
    access_require_budget(&m->runtime, price);
    m->runtime.memory.used += price;
    m->now.paid_stack += price;
    m->now.attempt = interrupted;
}
