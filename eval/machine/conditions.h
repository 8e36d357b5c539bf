/* The side conditions on values. Where one fails, `rule` is stuck at `e`. */
#pragma once

#include "eval/builds/seam.h"
#include "eval/machine/stuck.h"
#include "runtime/memory/placement.h"
#include "runtime/memory/undefined.h"

/* The result of an operator. Under --strict, `propagation` finds its undefined bytes. */
INLINE Outcome computed(const Machine *m, Word result, Propagation *propagation, Outcome left,
                        Outcome right) {
    if (is_strict(m) && UNLIKELY(left.shadow | right.shadow))
        return (Outcome){result, FLAG_NIL, propagation(left, right)};
    return value(result);
}

typedef void PlacementNote(Runtime *runtime, Word left, Word right);

/* Out of line, so that the usual case keeps no operand across a call. */
static COLD __attribute__((unused)) Outcome noted(Machine *m, Word result, Propagation *propagation,
                                                  PlacementNote *note, Outcome left,
                                                  Outcome right) {
    note(&m->runtime, left.v, right.v);
    return computed(m, result, propagation, left, right);
}

/* As `computed`. Under --strict, `note` is also told of two operands that may be addresses. */
INLINE Outcome compared(Machine *m, Word result, Propagation *propagation, PlacementNote *note,
                        Outcome left, Outcome right) {
    if (is_strict(m) && UNLIKELY(placement_may_matter(left.v, right.v)))
        return noted(m, result, propagation, note, left, right);
    return computed(m, result, propagation, left, right);
}

INLINE void require_defined(Machine *m, Rule rule, Phrase e, Outcome word, const char *use) {
    if (is_strict(m) && UNLIKELY(word.shadow)) stuck_on_undefined(m, rule, e.node, word, use);
}

/* v ≠ 0, where that chooses between two rules. */
INLINE bool is_true(Machine *m, Rule rule, Phrase e, Outcome test) {
    if (is_strict(m) && UNLIKELY(test.shadow) && !undefined_is_surely_nonzero(test))
        stuck_on_undefined(m, rule, e.node, test, "a branch");
    if (TRACED) trace_relation(m, test, test.v ? "≠" : "=", value(0));
    return test.v != 0;
}

/* v₂ ≠ 0; and under --strict, the quotient fits in a word. */
INLINE void require_divisor(Machine *m, Rule rule, Phrase e, Outcome left, Outcome right) {
    require_defined(m, rule, e, right, "a divisor");
    if (UNLIKELY(right.v == 0)) stuck_on_zero_divisor(m, rule, e.node, left.v);
    if (is_strict(m) && UNLIKELY(right.v == -1)) {
        require_defined(m, rule, e, left, "whether a division overflows");
        if (left.v == INT64_MIN) stuck_on_overflow(m, rule, e.node);
    }
    if (TRACED) trace_relation(m, right, "≠", value(0));
}

/* Under --strict, 0 ≤ v₂ ≤ 63. */
INLINE void require_shift_count(Machine *m, Rule rule, Phrase e, Outcome count) {
    require_defined(m, rule, e, count, "a shift count");
    if (is_strict(m) && UNLIKELY((uint64_t)count.v >= WORD_BITS))
        stuck_on_shift(m, rule, e.node, count.v);
}
