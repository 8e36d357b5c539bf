/* §2.6 Local declarations: the only statements that change ρ. */
#pragma once

#include "eval/machine/environment.h"

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, nil, vₑ     k is a fresh cell
 *  ρ[x ↦ k], μₑ⁶⁴[k ↦ vₑ], nil, vₑ ⊢ CLOCAL D ⇒ ρ′, μ′, χ′, v′
 *  ─────────────────────────────────────────────────────────── LOCAL¹
 *  ρ, μ, χ, v ⊢ CLOCAL (CDECL(x, e) :: D) ⇒ ρ′, μ′, χ′, v′
 *
 *  ─────────────────────────────────── LOCAL⁰
 *  ρ, μ, χ, v ⊢ CLOCAL [] ⇒ ρ, μ, χ, v
 *
 *  Without e, the cell is unset and v stays. LOCALχ passes on a raised flag, and binds nothing.  */
RULE Outcome rule_local(Machine *m, Phrase c, Outcome in) {
    Outcome out = in;
    for (uint32_t i = 0; i < item_count(c); i++) {
        Phrase x = item(c, i);
        bool is_initialised = is_present(PART(x, operand));
        if (is_initialised) out = premise(m, PART(x, operand), out);
        if (raised(out)) return conclude(m, RULE_LOCAL_FLAG, out);
        bind_local(m, x, is_initialised ? out : unset(m, x));
        out = hand_over(m, RULE_LOCAL_1, c, i + 1, out);
    }
    return conclude(m, RULE_LOCAL_0, out);
}
