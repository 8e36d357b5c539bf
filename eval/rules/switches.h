/* §2.7 Switch. */
#pragma once

#include "eval/machine/conditions.h"
#include "parser/layout/case_table.h"

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, nil, vₑ     case k is the one for vₑ, or else the default
 *  ρ, μₑ, nil, vₑ ⊢ cₖ ⇒ μₖ, χₖ, vₖ   …   ρ, μₙ₋₁, χₙ₋₁, vₙ₋₁ ⊢ cₙ ⇒ μₙ, χₙ, vₙ
 *  ────────────────────────────────────────────────────────────────────────────── SWITCH
 *  ρ, μ, χ, v ⊢ CSWITCH(e, [c₁; …; cₙ]) ⇒ μₙ, (nil if χₙ = brk, else χₙ), vₙ
 *
 *  If there is no such k, no case runs. SWITCHχ passes on a flag that e gives.  */
RULE Outcome rule_switch(Machine *m, Phrase c, Outcome in) {
    Outcome out = premise(m, PART(c, operand), in);
    if (raised(out)) return conclude(m, RULE_SWITCH_FLAG, out);
    require_defined(m, RULE_SWITCH, c, out, "a branch");
    for (uint32_t i = case_table_find(c.node->cases, out.v); i < item_count(c) && !is_settled(out);
         i++)
        out = premise(m, PART(item(c, i), body), out);
    return conclude(m, RULE_SWITCH, out.flag == FLAG_BRK ? flagged(m, FLAG_NIL, out) : out);
}
