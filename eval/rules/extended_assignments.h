/* §1.7 Extended assignments. The old value u is read after the right-hand side has run. */
#pragma once

#include "eval/rules/binary.h"
#include "eval/rules/increments.h"

/*  ρ, μ, nil, vₑ ⊢ OP2(op, CST u, CST vₑ) ⇒ μ, nil, w
 *
 *  The last premise of the three rules below. */
RULE Outcome operation_premise(Machine *m, Phrase e, Outcome old, Outcome assigned) {
    if (TRACED) trace_enter_operation(m, e.node, old, assigned);
    return operate(m, e, old, assigned);
}

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, nil, vₑ     u = μₑ⁶⁴(ρ(x))     … ⊢ OP2(op, CST u, CST vₑ) ⇒ w
 *  ────────────────────────────────────────────────────────────────────────────────── VAR←op
 *  ρ, μ, χ, v ⊢ OPSET_VAR(op, x, e) ⇒ μₑ⁶⁴[ρ(x) ↦ w], nil, w
 *
 *  VAR←opχ passes on a flag that e gives.  */
RULE Outcome rule_var_opset(Machine *m, Phrase e, Outcome in) {
    Outcome assigned = premise(m, PART(e, assigned), in);
    if (raised(assigned)) return conclude(m, RULE_VAR_OPSET_FLAG, assigned);
    Outcome result = operation_premise(m, e, old_variable(m, e), assigned);
    write_variable(m, e, result);
    return conclude(m, RULE_VAR_OPSET, result);
}

RULE Outcome update_at(Machine *m, Rule rule, Phrase e, Outcome address, Outcome assigned) {
    Outcome result = operation_premise(m, e, old_word(m, rule, e, address), assigned);
    store(m, rule, e, address, result);
    return conclude(m, rule, result);
}

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, χₑ, vₑ     ρ, μₑ, χₑ, vₑ ⊢ i ⇒ μᵢ, nil, vᵢ
 *  k = μᵢ⁶⁴(ρ(x)) + 8vᵢ     k ∈ dom μᵢ     u = μᵢ⁶⁴(k)     … ⊢ OP2(op, CST u, CST vₑ) ⇒ w
 *  ────────────────────────────────────────────────────────────────────────────────────── IDX←op
 *  ρ, μ, χ, v ⊢ OPSET_ARRAY(op, x, i, e) ⇒ μᵢ⁶⁴[k ↦ w], nil, w
 *
 *  IDX←opχ passes on a flag that i gives.  */
RULE Outcome rule_idx_opset(Machine *m, Phrase e, Outcome in) {
    Outcome assigned = premise(m, PART(e, assigned), in);
    Outcome index = premise(m, PART(e, index), assigned);
    if (raised(index)) return conclude(m, RULE_IDX_OPSET_FLAG, index);
    return update_at(m, RULE_IDX_OPSET, e, element_address(m, read_variable(m, e), index),
                     assigned);
}

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, χₑ, vₑ     ρ, μₑ, χₑ, vₑ ⊢ a ⇒ μₐ, nil, vₐ
 *  vₐ ∈ dom μₐ     u = μₐ⁶⁴(vₐ)     … ⊢ OP2(op, CST u, CST vₑ) ⇒ w
 *  ─────────────────────────────────────────────────────────────── PTR←op
 *  ρ, μ, χ, v ⊢ OPSET_DEREF(op, a, e) ⇒ μₐ⁶⁴[vₐ ↦ w], nil, w
 *
 *  PTR←opχ passes on a flag that a gives.  */
RULE Outcome rule_ptr_opset(Machine *m, Phrase e, Outcome in) {
    Outcome assigned = premise(m, PART(e, assigned), in);
    Outcome address = premise(m, PART(e, address), assigned);
    if (raised(address)) return conclude(m, RULE_PTR_OPSET_FLAG, address);
    return update_at(m, RULE_PTR_OPSET, e, address, assigned);
}
