/* §1.4 Comparisons. The twelve rules have the same two premises, which rule_cmp, at the end,
 * evaluates; they are left out above the others. The parser makes only EQ, LT and LE. */
#pragma once

#include "eval/machine/conditions.h"

/* The value `result`, by the side condition that v₁ and v₂ are in this relation. */
INLINE Outcome by_equality(Machine *m, Outcome left, const char *relation, Outcome right,
                           Word result) {
    if (TRACED) trace_relation(m, left, relation, right);
    return compared(m, result, undefined_in_equality, placement_note_equality, left, right);
}

INLINE Outcome by_order(Machine *m, Outcome left, const char *relation, Outcome right,
                        Word result) {
    if (TRACED) trace_relation(m, left, relation, right);
    return compared(m, result, undefined_in_order, placement_note_distance, left, right);
}

/*  …     v₁ = v₂                             …     v₁ ≠ v₂
 *  ────────────────────────────────── EQ⊤    ────────────────────────────────── EQ⊥
 *  … ⊢ CMP(C_EQ, e₁, e₂) ⇒ μ₁, nil, 1        … ⊢ CMP(C_EQ, e₁, e₂) ⇒ μ₁, nil, 0  */
RULE Outcome rule_eq(Machine *m, Outcome left, Outcome right) {
    if (left.v == right.v) return conclude(m, RULE_EQ_TRUE, by_equality(m, left, "=", right, 1));
    return conclude(m, RULE_EQ_FALSE, by_equality(m, left, "≠", right, 0));
}

/*  …     v₁ < v₂                             …     v₁ ≥ v₂
 *  ────────────────────────────────── LT⊤    ────────────────────────────────── LT⊥
 *  … ⊢ CMP(C_LT, e₁, e₂) ⇒ μ₁, nil, 1        … ⊢ CMP(C_LT, e₁, e₂) ⇒ μ₁, nil, 0  */
RULE Outcome rule_lt(Machine *m, Outcome left, Outcome right) {
    if (left.v < right.v) return conclude(m, RULE_LT_TRUE, by_order(m, left, "<", right, 1));
    return conclude(m, RULE_LT_FALSE, by_order(m, left, "≥", right, 0));
}

/*  …     v₁ ≤ v₂                             …     v₁ > v₂
 *  ────────────────────────────────── LE⊤    ────────────────────────────────── LE⊥
 *  … ⊢ CMP(C_LE, e₁, e₂) ⇒ μ₁, nil, 1        … ⊢ CMP(C_LE, e₁, e₂) ⇒ μ₁, nil, 0  */
RULE Outcome rule_le(Machine *m, Outcome left, Outcome right) {
    if (left.v <= right.v) return conclude(m, RULE_LE_TRUE, by_order(m, left, "≤", right, 1));
    return conclude(m, RULE_LE_FALSE, by_order(m, left, ">", right, 0));
}

/*  …     v₁ ≠ v₂                             …     v₁ = v₂
 *  ────────────────────────────────── NE⊤    ────────────────────────────────── NE⊥
 *  … ⊢ CMP(C_NE, e₁, e₂) ⇒ μ₁, nil, 1        … ⊢ CMP(C_NE, e₁, e₂) ⇒ μ₁, nil, 0  */
RULE Outcome rule_ne(Machine *m, Outcome left, Outcome right) {
    if (left.v != right.v) return conclude(m, RULE_NE_TRUE, by_equality(m, left, "≠", right, 1));
    return conclude(m, RULE_NE_FALSE, by_equality(m, left, "=", right, 0));
}

/*  …     v₁ > v₂                             …     v₁ ≤ v₂
 *  ────────────────────────────────── GT⊤    ────────────────────────────────── GT⊥
 *  … ⊢ CMP(C_GT, e₁, e₂) ⇒ μ₁, nil, 1        … ⊢ CMP(C_GT, e₁, e₂) ⇒ μ₁, nil, 0  */
RULE Outcome rule_gt(Machine *m, Outcome left, Outcome right) {
    if (left.v > right.v) return conclude(m, RULE_GT_TRUE, by_order(m, left, ">", right, 1));
    return conclude(m, RULE_GT_FALSE, by_order(m, left, "≤", right, 0));
}

/*  …     v₁ ≥ v₂                             …     v₁ < v₂
 *  ────────────────────────────────── GE⊤    ────────────────────────────────── GE⊥
 *  … ⊢ CMP(C_GE, e₁, e₂) ⇒ μ₁, nil, 1        … ⊢ CMP(C_GE, e₁, e₂) ⇒ μ₁, nil, 0  */
RULE Outcome rule_ge(Machine *m, Outcome left, Outcome right) {
    if (left.v >= right.v) return conclude(m, RULE_GE_TRUE, by_order(m, left, "≥", right, 1));
    return conclude(m, RULE_GE_FALSE, by_order(m, left, "<", right, 0));
}

/*  ρ, μ, χ, v ⊢ e₂ ⇒ μ₂, χ₂, v₂     ρ, μ₂, χ₂, v₂ ⊢ e₁ ⇒ μ₁, χ₁, v₁     χ₁ ≠ nil
 *  ───────────────────────────────────────────────────────────────────────────── CMPχ
 *  ρ, μ, χ, v ⊢ CMP(op, e₁, e₂) ⇒ μ₁, χ₁, v₁  */
RULE Outcome rule_cmp(Machine *m, Phrase e, Outcome in) {
    Outcome right = premise(m, PART(e, right), in);
    Outcome left = premise(m, PART(e, left), right);
    if (raised(left)) return conclude(m, RULE_CMP_FLAG, left);
    switch (op_of(e)) {
    case C_EQ: return rule_eq(m, left, right);
    case C_LT: return rule_lt(m, left, right);
    case C_LE: return rule_le(m, left, right);
    case C_NE: return rule_ne(m, left, right);
    case C_GT: return rule_gt(m, left, right);
    case C_GE: return rule_ge(m, left, right);
    default: UNREACHABLE();
    }
}
