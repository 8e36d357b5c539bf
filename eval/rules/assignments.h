/* §1.5 Assignments. The right-hand side comes first, then the place. */
#pragma once

#include "eval/machine/environment.h"
#include "eval/machine/store.h"

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, nil, vₑ     x ∈ dom ρ
 *  ───────────────────────────────────────────────────── VAR←
 *  ρ, μ, χ, v ⊢ SET_VAR(x, e) ⇒ μₑ⁶⁴[ρ(x) ↦ vₑ], nil, vₑ
 *
 *  VAR←χ passes on a flag that e gives.  */
RULE Outcome rule_var_set(Machine *m, Phrase e, Outcome in) {
    Outcome assigned = premise(m, PART(e, assigned), in);
    if (raised(assigned)) return conclude(m, RULE_VAR_SET_FLAG, assigned);
    write_variable(m, e, assigned);
    return conclude(m, RULE_VAR_SET, assigned);
}

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, χₑ, vₑ     ρ, μₑ, χₑ, vₑ ⊢ i ⇒ μᵢ, nil, vᵢ
 *  k = μᵢ⁶⁴(ρ(x)) + 8vᵢ     k ∈ dom μᵢ
 *  ─────────────────────────────────────────────────────────────── IDX←
 *  ρ, μ, χ, v ⊢ SET_ARRAY(x, i, e) ⇒ μᵢ⁶⁴[k ↦ vₑ], nil, vₑ
 *
 *  IDX←χ passes on a flag that i gives.  */
RULE Outcome rule_idx_set(Machine *m, Phrase e, Outcome in) {
    Outcome assigned = premise(m, PART(e, assigned), in);
    Outcome index = premise(m, PART(e, index), assigned);
    if (raised(index)) return conclude(m, RULE_IDX_SET_FLAG, index);
    Outcome address = named(m, "k", element_address(m, read_variable(m, e), index));
    store(m, RULE_IDX_SET, e, address, assigned);
    return conclude(m, RULE_IDX_SET, flagged(m, FLAG_NIL, assigned));
}

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, χₑ, vₑ     ρ, μₑ, χₑ, vₑ ⊢ a ⇒ μₐ, nil, vₐ     vₐ ∈ dom μₐ
 *  ─────────────────────────────────────────────────────────────────────────────── PTR←
 *  ρ, μ, χ, v ⊢ SET_DEREF(a, e) ⇒ μₐ⁶⁴[vₐ ↦ vₑ], nil, vₑ
 *
 *  PTR←χ passes on a flag that a gives.  */
RULE Outcome rule_ptr_set(Machine *m, Phrase e, Outcome in) {
    Outcome assigned = premise(m, PART(e, assigned), in);
    Outcome address = premise(m, PART(e, address), assigned);
    if (raised(address)) return conclude(m, RULE_PTR_SET_FLAG, address);
    store(m, RULE_PTR_SET, e, address, assigned);
    return conclude(m, RULE_PTR_SET, flagged(m, FLAG_NIL, assigned));
}
