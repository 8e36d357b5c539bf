/* ℤ. An integer that fits in 63 bits is small, and LibTomMath has the others. */
#pragma once

#include "languages/while/eval/machine.h"

COLD Val while_add_big(Machine *m, const Node *node, Val a, Val b);
COLD Val while_big_constant(Machine *m, const Node *constant);
/* It lasts as long as the integer. The arena is told if memory runs out. */
const char *while_decimal(Arena *arena, Big *big);

INLINE Val integer_sum(Machine *m, const Node *node, Val a, Val b) {
    Val sum;
    if (UNLIKELY(!(a.bits & b.bits & 1) || __builtin_add_overflow(a.bits, b.bits - 1, &sum.bits)))
        return while_add_big(m, node, a, b);
    return sum;
}

INLINE Val integer_constant(Machine *m, const Node *constant) {
    return UNLIKELY(!node_is_small(constant)) ? while_big_constant(m, constant)
                                              : small(constant->small);
}

INLINE bool integer_is_positive(Val v) {
    return UNLIKELY(!is_small(v)) ? !mp_isneg(&v.big->number) : v.bits > 1;
}
