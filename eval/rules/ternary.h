/* §1.8 The ternary operator, which is also what !, !=, && and || become. */
#pragma once

#include "eval/machine/conditions.h"

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, nil, vₑ     vₑ ≠ 0     ρ, μₑ, nil, vₑ ⊢ e⊤ ⇒ μ′, χ′, v′
 *  ──────────────────────────────────────────────────────────────────────────── TERN⊤
 *  ρ, μ, χ, v ⊢ EIF(e, e⊤, e⊥) ⇒ μ′, χ′, v′
 *
 *  TERN⊥ is the same with vₑ = 0 and e⊥. TERNχ passes on a flag that e gives.  */
RULE Outcome rule_tern(Machine *m, Phrase e, Outcome in) {
    Outcome test = premise(m, PART(e, condition), in);
    if (raised(test)) return conclude(m, RULE_TERN_FLAG, test);
    if (is_true(m, RULE_TERN_TRUE, e, test))
        return conclude_by(m, RULE_TERN_TRUE, PART(e, if_true), test);
    return conclude_by(m, RULE_TERN_FALSE, PART(e, if_false), test);
}
