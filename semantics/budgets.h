/* The budgets that every language has, and the words for running out of each. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "support/arena.h"

/* Frames grow up from one end of a stack, and the C stack down from the other. A thread pays for
 * the gap between them in instalments, out of the memory budget. All are in bytes. */
typedef struct {
    size_t unpaid; /* a smaller gap calls for stack_account_extend */
    size_t paid;
    size_t margin; /* what one call can use before the next call checks again */
} StackAccount;

/* `height` is the tree's. The first thread gets as much for nothing as compiled code usually has.
 */
StackAccount stack_account_open(size_t stack_size, size_t height, size_t frame_bytes,
                                bool is_first_thread);
/* Gives the price of the next instalment, for the caller to charge and then add to `paid`. */
size_t stack_account_extend(StackAccount *account, size_t gap);

/* Why a call cannot be made, or NULL if it can. `calls_left` counts down from `max_depth`. */
const char *budget_refuse_call(Arena *arena, const StackAccount *account, size_t gap,
                               uint64_t max_depth, int64_t calls_left);
const char *budget_refuse_step(Arena *arena, uint64_t max_steps);
const char *budget_refuse_memory(Arena *arena, size_t size, uint64_t used, uint64_t max_memory);

#define BUDGET_OUT_OF_MEMORY "out of memory: the system has no more to give"
