/* §1.6 Increments. Each kind of place has four rules. They differ only in what they store in place
 * of the old value u, and in what they give:
 *
 *                 op            stored    given
 *      •↑   x++   M_POST_INC    u + 1     u
 *      •↓   x--   M_POST_DEC    u − 1     u
 *      ↑•   ++x   M_PRE_INC     u + 1     u + 1
 *      ↓•   --x   M_PRE_DEC     u − 1     u − 1                                                  */
#pragma once

#include "eval/rules/reading.h"

INLINE Outcome stored(const Machine *m, Phrase e, Outcome old) {
    Word change = op_of(e) == M_POST_INC || op_of(e) == M_PRE_INC ? 1 : -1;
    return computed(m, word_add(old.v, change), undefined_in_add, old, value(change));
}

INLINE Outcome given(const Machine *m, Phrase e, Outcome old) {
    return op_of(e) == M_POST_INC || op_of(e) == M_POST_DEC ? old : stored(m, e, old);
}

/* u = μ⁶⁴(k), where k = ρ(x) or k is an address that was worked out. */
INLINE Outcome old_variable(Machine *m, Phrase x) {
    if (TRACED) trace_mean_cell(m, "k", x.node->symbol);
    return named(m, "u", read_variable(m, x));
}

INLINE Outcome old_word(Machine *m, Rule rule, Phrase e, Outcome address) {
    return named(m, "u", load(m, rule, e, named(m, "k", address)));
}

INLINE Rule one_of(Phrase e, Rule post_inc, Rule post_dec, Rule pre_inc, Rule pre_dec) {
    switch (op_of(e)) {
    case M_POST_INC: return post_inc;
    case M_POST_DEC: return post_dec;
    case M_PRE_INC: return pre_inc;
    default: return pre_dec;
    }
}

/*  x ∈ dom ρ     u = μ⁶⁴(ρ(x))
 *  ────────────────────────────────────────────────────────────── VAR•↑ •↓ ↑• ↓•
 *  ρ, μ, nil, v ⊢ OP1(op, VAR x) ⇒ μ⁶⁴[ρ(x) ↦ stored], nil, given  */
RULE Outcome rule_var_increment(Machine *m, Phrase e, Outcome in) {
    if (raised(in)) return conclude(m, RULE_OP1_FLAG, in);
    Rule rule = one_of(e, RULE_VAR_POST_INC, RULE_VAR_POST_DEC, RULE_VAR_PRE_INC, RULE_VAR_PRE_DEC);
    Outcome old = old_variable(m, PART(e, operand));
    write_variable(m, PART(e, operand), stored(m, e, old));
    return conclude(m, rule, given(m, e, old));
}

RULE Outcome increment_at(Machine *m, Rule rule, Phrase e, Outcome address) {
    if (raised(address)) return conclude(m, RULE_OP1_FLAG, address);
    Outcome old = old_word(m, rule, e, address);
    store(m, rule, e, address, stored(m, e, old));
    return conclude(m, rule, given(m, e, old));
}

/*  ρ, μ, χ, v ⊢ i ⇒ μᵢ, χᵢ, vᵢ     ρ, μᵢ, χᵢ, vᵢ ⊢ a ⇒ μₐ, nil, vₐ
 *  k = vₐ + 8vᵢ     k ∈ dom μₐ     u = μₐ⁶⁴(k)
 *  ─────────────────────────────────────────────────────────────────────── IDX•↑ •↓ ↑• ↓•
 *  ρ, μ, χ, v ⊢ OP1(op, OP2(S_INDEX, a, i)) ⇒ μₐ⁶⁴[k ↦ stored], nil, given  */
RULE Outcome rule_idx_increment(Machine *m, Phrase e, Outcome in) {
    Rule rule = one_of(e, RULE_IDX_POST_INC, RULE_IDX_POST_DEC, RULE_IDX_PRE_INC, RULE_IDX_PRE_DEC);
    return increment_at(m, rule, e, element_premises(m, PART(e, operand), in));
}

/*  ρ, μ, χ, v ⊢ a ⇒ μₐ, nil, vₐ     vₐ ∈ dom μₐ     u = μₐ⁶⁴(vₐ)
 *  ───────────────────────────────────────────────────────────────────── PTR•↑ •↓ ↑• ↓•
 *  ρ, μ, χ, v ⊢ OP1(op, OP1(M_DEREF, a)) ⇒ μₐ⁶⁴[vₐ ↦ stored], nil, given  */
RULE Outcome rule_ptr_increment(Machine *m, Phrase e, Outcome in) {
    Rule rule = one_of(e, RULE_PTR_POST_INC, RULE_PTR_POST_DEC, RULE_PTR_PRE_INC, RULE_PTR_PRE_DEC);
    return increment_at(m, rule, e, premise(m, PART(PART(e, operand), operand), in));
}
