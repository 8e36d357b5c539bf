/* §1.1 Reading values. No expression changes ρ, so a conclusion shows only μ, χ and v. */
#pragma once

#include "eval/machine/environment.h"
#include "eval/machine/store.h"

/*  x ∈ dom ρ                                        χ ≠ nil
 *  ───────────────────────────────────────── VAR    ───────────────────────────── VARχ
 *  ρ, μ, nil, v ⊢ VAR x ⇒ μ, nil, μ⁶⁴(ρ(x))         ρ, μ, χ, v ⊢ VAR x ⇒ μ, χ, v  */
RULE Outcome rule_var(Machine *m, Phrase e, Outcome in) {
    if (raised(in)) return conclude(m, RULE_VAR_FLAG, in);
    return conclude(m, RULE_VAR, read_variable(m, e));
}

/*                                           χ ≠ nil
 *  ───────────────────────────────── CST    ───────────────────────────── CSTχ
 *  ρ, μ, nil, v ⊢ CST n ⇒ μ, nil, n         ρ, μ, χ, v ⊢ CST n ⇒ μ, χ, v  */
RULE Outcome rule_cst(Machine *m, Phrase e, Outcome in) {
    if (raised(in)) return conclude(m, RULE_CST_FLAG, in);
    return conclude(m, RULE_CST, value(e.node->value));
}

/*  s is stored at a                            χ ≠ nil
 *  ──────────────────────────────────── STR    ──────────────────────────────── STRχ
 *  ρ, μ, nil, v ⊢ STRING s ⇒ μ, nil, a         ρ, μ, χ, v ⊢ STRING s ⇒ μ, χ, v  */
RULE Outcome rule_str(Machine *m, Phrase e, Outcome in) {
    if (raised(in)) return conclude(m, RULE_STR_FLAG, in);
    return conclude(m, RULE_STR, value(m->literals[e.node->site]));
}

/*  ρ, μ, χ, v ⊢ i ⇒ μᵢ, χᵢ, vᵢ     ρ, μᵢ, χᵢ, vᵢ ⊢ a ⇒ μₐ, nil, vₐ
 *
 *  The two premises of every rule about a[i]. Gives vₐ + 8vᵢ, or else the flag that was raised. */
RULE Outcome element_premises(Machine *m, Phrase e, Outcome in) {
    Outcome index = premise(m, PART(e, right), in);
    Outcome array = premise(m, PART(e, left), index);
    return raised(array) ? array : element_address(m, array, index);
}

/*  ρ, μ, χ, v ⊢ i ⇒ μᵢ, χᵢ, vᵢ     ρ, μᵢ, χᵢ, vᵢ ⊢ a ⇒ μₐ, nil, vₐ     vₐ + 8vᵢ ∈ dom μₐ
 *  ────────────────────────────────────────────────────────────────────────────────────── IDX
 *  ρ, μ, χ, v ⊢ OP2(S_INDEX, a, i) ⇒ μₐ, nil, μₐ⁶⁴(vₐ + 8vᵢ)                              */
RULE Outcome rule_idx(Machine *m, Phrase e, Outcome in) {
    Outcome address = element_premises(m, e, in);
    if (raised(address)) return conclude(m, RULE_OP2_FLAG, address);
    return conclude(m, RULE_IDX, load(m, RULE_IDX, e, address));
}
