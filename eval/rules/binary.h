/* §1.3 Binary operators. The ten rules have the same two premises, which rule_op2, at the end,
 * evaluates. Each rule's own function takes it from there, with v₁ as `left` and v₂ as `right`. */
#pragma once

#include "eval/machine/conditions.h"

/*  ρ, μ, χ, v ⊢ e₂ ⇒ μ₂, χ₂, v₂     ρ, μ₂, χ₂, v₂ ⊢ e₁ ⇒ μ₁, nil, v₁
 *  ───────────────────────────────────────────────────────────────── MUL
 *  ρ, μ, χ, v ⊢ OP2(S_MUL, e₁, e₂) ⇒ μ₁, nil, v₁ × v₂                 */
RULE Outcome rule_mul(Machine *m, Outcome left, Outcome right) {
    Word product = word_mul(left.v, right.v);
    return conclude(m, RULE_MUL, computed(m, product, undefined_in_mul, left, right));
}

/*  ρ, μ, χ, v ⊢ e₂ ⇒ μ₂, χ₂, v₂     ρ, μ₂, χ₂, v₂ ⊢ e₁ ⇒ μ₁, nil, v₁
 *  ───────────────────────────────────────────────────────────────── ADD
 *  ρ, μ, χ, v ⊢ OP2(S_ADD, e₁, e₂) ⇒ μ₁, nil, v₁ + v₂                 */
RULE Outcome rule_add(Machine *m, Outcome left, Outcome right) {
    Word sum = word_add(left.v, right.v);
    return conclude(m, RULE_ADD, computed(m, sum, undefined_in_add, left, right));
}

/*  ρ, μ, χ, v ⊢ e₂ ⇒ μ₂, χ₂, v₂     ρ, μ₂, χ₂, v₂ ⊢ e₁ ⇒ μ₁, nil, v₁
 *  ───────────────────────────────────────────────────────────────── SUB
 *  ρ, μ, χ, v ⊢ OP2(S_SUB, e₁, e₂) ⇒ μ₁, nil, v₁ − v₂                 */
RULE Outcome rule_sub(Machine *m, Outcome left, Outcome right) {
    Word difference = word_sub(left.v, right.v);
    return conclude(
        m, RULE_SUB,
        compared(m, difference, undefined_in_sub, placement_note_distance, left, right));
}

/*  ρ, μ, χ, v ⊢ e₂ ⇒ μ₂, χ₂, v₂     ρ, μ₂, χ₂, v₂ ⊢ e₁ ⇒ μ₁, nil, v₁
 *  v₂ ≠ 0     (v₁, v₂) ≠ (−2⁶³, −1)
 *  ───────────────────────────────────────────────────────────────── DIV
 *  ρ, μ, χ, v ⊢ OP2(S_DIV, e₁, e₂) ⇒ μ₁, nil, v₁ div v₂               */
RULE Outcome rule_div(Machine *m, Phrase e, Outcome left, Outcome right) {
    require_divisor(m, RULE_DIV, e, left, right);
    Word quotient = word_div(left.v, right.v);
    return conclude(m, RULE_DIV, computed(m, quotient, undefined_in_quotient, left, right));
}

/*  ρ, μ, χ, v ⊢ e₂ ⇒ μ₂, χ₂, v₂     ρ, μ₂, χ₂, v₂ ⊢ e₁ ⇒ μ₁, nil, v₁
 *  v₂ ≠ 0     (v₁, v₂) ≠ (−2⁶³, −1)
 *  ───────────────────────────────────────────────────────────────── MOD
 *  ρ, μ, χ, v ⊢ OP2(S_MOD, e₁, e₂) ⇒ μ₁, nil, v₁ mod v₂               */
RULE Outcome rule_mod(Machine *m, Phrase e, Outcome left, Outcome right) {
    require_divisor(m, RULE_MOD, e, left, right);
    Word remainder = word_mod(left.v, right.v);
    return conclude(m, RULE_MOD, computed(m, remainder, undefined_in_quotient, left, right));
}

/*  ρ, μ, χ, v ⊢ e₂ ⇒ μ₂, χ₂, v₂     ρ, μ₂, χ₂, v₂ ⊢ e₁ ⇒ μ₁, nil, v₁     0 ≤ v₂ ≤ 63
 *  ───────────────────────────────────────────────────────────────────────────────── SHL
 *  ρ, μ, χ, v ⊢ OP2(S_SHL, e₁, e₂) ⇒ μ₁, nil, v₁ × 2^v₂                               */
RULE Outcome rule_shl(Machine *m, Phrase e, Outcome left, Outcome right) {
    require_shift_count(m, RULE_SHL, e, right);
    Word shifted = word_shl(left.v, right.v);
    return conclude(m, RULE_SHL, computed(m, shifted, undefined_in_shl, left, right));
}

/*  ρ, μ, χ, v ⊢ e₂ ⇒ μ₂, χ₂, v₂     ρ, μ₂, χ₂, v₂ ⊢ e₁ ⇒ μ₁, nil, v₁     0 ≤ v₂ ≤ 63
 *  ───────────────────────────────────────────────────────────────────────────────── SHR
 *  ρ, μ, χ, v ⊢ OP2(S_SHR, e₁, e₂) ⇒ μ₁, nil, ⌊v₁ ÷ 2^v₂⌋                             */
RULE Outcome rule_shr(Machine *m, Phrase e, Outcome left, Outcome right) {
    require_shift_count(m, RULE_SHR, e, right);
    Word shifted = word_shr(left.v, right.v);
    return conclude(m, RULE_SHR, computed(m, shifted, undefined_in_shr, left, right));
}

/*  ρ, μ, χ, v ⊢ e₂ ⇒ μ₂, χ₂, v₂     ρ, μ₂, χ₂, v₂ ⊢ e₁ ⇒ μ₁, nil, v₁
 *  ───────────────────────────────────────────────────────────────── AND
 *  ρ, μ, χ, v ⊢ OP2(S_AND, e₁, e₂) ⇒ μ₁, nil, v₁ ∧ v₂, bit by bit     */
RULE Outcome rule_and(Machine *m, Outcome left, Outcome right) {
    return conclude(m, RULE_AND, computed(m, left.v & right.v, undefined_in_and, left, right));
}

/*  ρ, μ, χ, v ⊢ e₂ ⇒ μ₂, χ₂, v₂     ρ, μ₂, χ₂, v₂ ⊢ e₁ ⇒ μ₁, nil, v₁
 *  ───────────────────────────────────────────────────────────────── IOR
 *  ρ, μ, χ, v ⊢ OP2(S_OR, e₁, e₂) ⇒ μ₁, nil, v₁ ∨ v₂, bit by bit      */
RULE Outcome rule_ior(Machine *m, Outcome left, Outcome right) {
    return conclude(m, RULE_IOR, computed(m, left.v | right.v, undefined_in_or, left, right));
}

/*  ρ, μ, χ, v ⊢ e₂ ⇒ μ₂, χ₂, v₂     ρ, μ₂, χ₂, v₂ ⊢ e₁ ⇒ μ₁, nil, v₁
 *  ───────────────────────────────────────────────────────────────── XOR
 *  ρ, μ, χ, v ⊢ OP2(S_XOR, e₁, e₂) ⇒ μ₁, nil, v₁ ⊕ v₂, bit by bit     */
RULE Outcome rule_xor(Machine *m, Outcome left, Outcome right) {
    return conclude(m, RULE_XOR, computed(m, left.v ^ right.v, undefined_in_xor, left, right));
}

/* Concludes by the rule for the operator of `e`, which is an OP2 or an op= assignment. */
RULE Outcome operate(Machine *m, Phrase e, Outcome left, Outcome right) {
    switch (op_of(e)) {
    case S_MUL: return rule_mul(m, left, right);
    case S_ADD: return rule_add(m, left, right);
    case S_SUB: return rule_sub(m, left, right);
    case S_DIV: return rule_div(m, e, left, right);
    case S_MOD: return rule_mod(m, e, left, right);
    case S_SHL: return rule_shl(m, e, left, right);
    case S_SHR: return rule_shr(m, e, left, right);
    case S_AND: return rule_and(m, left, right);
    case S_OR: return rule_ior(m, left, right);
    case S_XOR: return rule_xor(m, left, right);
    default: UNREACHABLE();
    }
}

/*  ρ, μ, χ, v ⊢ e₂ ⇒ μ₂, χ₂, v₂     ρ, μ₂, χ₂, v₂ ⊢ e₁ ⇒ μ₁, χ₁, v₁     χ₁ ≠ nil
 *  ───────────────────────────────────────────────────────────────────────────── OP2χ
 *  ρ, μ, χ, v ⊢ OP2(op, e₁, e₂) ⇒ μ₁, χ₁, v₁                                      */
RULE Outcome rule_op2(Machine *m, Phrase e, Outcome in) {
    Outcome right = premise(m, PART(e, right), in);
    Outcome left = premise(m, PART(e, left), right);
    if (raised(left)) return conclude(m, RULE_OP2_FLAG, left);
    return operate(m, e, left, right);
}
