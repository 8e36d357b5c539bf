#include "semantics/budgets.h"

#include <inttypes.h>

#include "support/deep_stack.h"

enum {
    /* What the C stack must still have at a call, beside that for the levels of the tree. */
    LIBRARY_STACK = 512 << 10,
    FREE_STACK = 8 << 20,
    INSTALMENT = 32 << 10,
};

static void leave_unpaid(StackAccount *account, size_t gap, size_t advance) {
    account->unpaid = gap > account->margin + advance ? gap - advance : account->margin;
}

StackAccount stack_account_open(size_t stack_size, size_t height, size_t frame_bytes,
                                bool is_first_thread) {
    StackAccount account = {.margin = LIBRARY_STACK + height * STACK_PER_LEVEL + 2 * frame_bytes};
    leave_unpaid(&account, stack_size, is_first_thread ? FREE_STACK : 0);
    return account;
}

size_t stack_account_extend(StackAccount *account, size_t gap) {
    size_t before = account->unpaid;
    leave_unpaid(account, gap, INSTALMENT);
    return before - account->unpaid;
}

const char *budget_refuse_call(Arena *arena, const StackAccount *account, size_t gap,
                               uint64_t max_depth, int64_t calls_left) {
    if (calls_left < 0)
        return arena_printf(arena, "more than %" PRIu64 " nested calls (--max-depth)", max_depth);
    if (gap >= account->margin) return NULL;
    return arena_printf(arena,
                        "the stack is full after %" PRIu64 " nested calls; it has 4 KiB for each "
                        "call that --max-depth allows, where the system grants them",
                        max_depth - (uint64_t)calls_left);
}

const char *budget_refuse_step(Arena *arena, uint64_t max_steps) {
    return arena_printf(arena,
                        "the run took more than %" PRIu64
                        " steps, which are calls and loop turns (--max-steps)",
                        max_steps);
}

const char *budget_refuse_memory(Arena *arena, size_t size, uint64_t used, uint64_t max_memory) {
    return arena_printf(arena,
                        "out of memory: %zu more bytes, with %" PRIu64
                        " in use, pass the limit of %" PRIu64 " (--max-memory)",
                        size, used, max_memory);
}
