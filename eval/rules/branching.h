/* §2.2 Conditional branching. */
#pragma once

#include "eval/machine/conditions.h"

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, nil, vₑ     vₑ ≠ 0     ρ, μₑ, nil, vₑ ⊢ c⊤ ⇒ μ′, χ′, v′
 *  ──────────────────────────────────────────────────────────────────────────── IF⊤
 *  ρ, μ, χ, v ⊢ CIF(e, c⊤, c⊥) ⇒ μ′, χ′, v′
 *
 *  IF⊥ is the same with vₑ = 0 and c⊥. IFχ passes on a flag that e gives.  */
RULE Outcome rule_if(Machine *m, Phrase c, Outcome in) {
    Outcome test = premise(m, PART(c, condition), in);
    if (raised(test)) return conclude(m, RULE_IF_FLAG, test);
    if (is_true(m, RULE_IF_TRUE, c, test))
        return conclude_by(m, RULE_IF_TRUE, PART(c, if_true), test);
    return conclude_by(m, RULE_IF_FALSE, PART(c, if_false), test);
}
