/* §1.9 The comma operator: the one list of expressions that runs left to right. */
#pragma once

#include "eval/builds/seam.h"

/*  ρ, μ₀, χ₀, v₀ ⊢ e₁ ⇒ μ₁, χ₁, v₁   …   ρ, μₙ₋₁, χₙ₋₁, vₙ₋₁ ⊢ eₙ ⇒ μₙ, χₙ, vₙ
 *  ─────────────────────────────────────────────────────────────────────────── SEQⁿ
 *  ρ, μ₀, χ₀, v₀ ⊢ ESEQ [e₁; …; eₙ] ⇒ μₙ, χₙ, vₙ  */
RULE Outcome rule_seq(Machine *m, Phrase e, Outcome in) {
    Outcome out = in;
    for (uint32_t i = 0; i < item_count(e); i++) out = premise(m, item(e, i), out);
    return conclude(m, RULE_SEQ, out);
}
