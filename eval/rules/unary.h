/* §1.2 Unary operators. All of them, and the increments, share one χ rule:
 *
 *  the premises for op end in μₑ, χₑ, vₑ     χₑ ≠ nil
 *  ─────────────────────────────────────────────────── OP1χ
 *  ρ, μ, χ, v ⊢ OP1(op, e) ⇒ μₑ, χₑ, vₑ                */
#pragma once

#include "eval/rules/reading.h"

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, nil, vₑ
 *  ──────────────────────────────────────────── NEG
 *  ρ, μ, χ, v ⊢ OP1(M_MINUS, e) ⇒ μₑ, nil, −vₑ  */
RULE Outcome rule_neg(Machine *m, Phrase e, Outcome in) {
    Outcome operand = premise(m, PART(e, operand), in);
    if (raised(operand)) return conclude(m, RULE_OP1_FLAG, operand);
    return conclude(m, RULE_NEG,
                    computed(m, word_neg(operand.v), undefined_in_sub, value(0), operand));
}

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, nil, vₑ
 *  ────────────────────────────────────────────── NOT
 *  ρ, μ, χ, v ⊢ OP1(M_NOT, e) ⇒ μₑ, nil, −vₑ − 1  */
RULE Outcome rule_not(Machine *m, Phrase e, Outcome in) {
    Outcome operand = premise(m, PART(e, operand), in);
    if (raised(operand)) return conclude(m, RULE_OP1_FLAG, operand);
    return conclude(m, RULE_NOT, computed(m, ~operand.v, undefined_in_xor, value(-1), operand));
}

/*  x ∈ dom ρ
 *  ───────────────────────────────────────────────── VAR&
 *  ρ, μ, nil, v ⊢ OP1(M_ADDR, VAR x) ⇒ μ, nil, ρ(x)  */
RULE Outcome rule_var_addr(Machine *m, Phrase e, Outcome in) {
    if (raised(in)) return conclude(m, RULE_OP1_FLAG, in);
    return conclude(m, RULE_VAR_ADDR, address_of(m, PART(e, operand)));
}

/*  ρ, μ, χ, v ⊢ i ⇒ μᵢ, χᵢ, vᵢ     ρ, μᵢ, χᵢ, vᵢ ⊢ a ⇒ μₐ, nil, vₐ
 *  ───────────────────────────────────────────────────────────────── IDX&
 *  ρ, μ, χ, v ⊢ OP1(M_ADDR, OP2(S_INDEX, a, i)) ⇒ μₐ, nil, vₐ + 8vᵢ  */
RULE Outcome rule_idx_addr(Machine *m, Phrase e, Outcome in) {
    Outcome address = element_premises(m, PART(e, operand), in);
    if (raised(address)) return conclude(m, RULE_OP1_FLAG, address);
    return conclude(m, RULE_IDX_ADDR, address);
}

/*  ρ, μ, χ, v ⊢ a ⇒ μₐ, nil, vₐ
 *  ──────────────────────────────────────────────────────── PTR&
 *  ρ, μ, χ, v ⊢ OP1(M_ADDR, OP1(M_DEREF, a)) ⇒ μₐ, nil, vₐ  */
RULE Outcome rule_ptr_addr(Machine *m, Phrase e, Outcome in) {
    Outcome address = premise(m, PART(PART(e, operand), operand), in);
    if (raised(address)) return conclude(m, RULE_OP1_FLAG, address);
    return conclude(m, RULE_PTR_ADDR, address);
}

/*  ρ, μ, χ, v ⊢ a ⇒ μₐ, nil, vₐ     vₐ ∈ dom μₐ
 *  ───────────────────────────────────────────────── PTR
 *  ρ, μ, χ, v ⊢ OP1(M_DEREF, a) ⇒ μₐ, nil, μₐ⁶⁴(vₐ)  */
RULE Outcome rule_ptr(Machine *m, Phrase e, Outcome in) {
    Outcome address = premise(m, PART(e, operand), in);
    if (raised(address)) return conclude(m, RULE_OP1_FLAG, address);
    return conclude(m, RULE_PTR, load(m, RULE_PTR, e, address));
}
