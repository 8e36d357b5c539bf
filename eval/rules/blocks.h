/* §2.3 Blocks. A block has no χ rule: the flag is threaded through each statement that is left. */
#pragma once

#include "eval/machine/environment.h"

/*  ρ, μ, χ, v ⊢ c ⇒ ρ′, μ′, χ′, v′     ρ′, μ′, χ′, v′ ⊢ CBLOCK S ⇒ ρ″, μ″, χ″, v″
 *  ────────────────────────────────────────────────────────────────────────────── BLOCK¹
 *  ρ, μ, χ, v ⊢ CBLOCK (c :: S) ⇒ ρ, μ″, χ″, v″
 *
 *  ─────────────────────────────────── BLOCK⁰
 *  ρ, μ, χ, v ⊢ CBLOCK [] ⇒ ρ, μ, χ, v  */
RULE Outcome rule_block(Machine *m, Phrase c, Outcome in) {
    Scope scope = open_scope(m);
    Outcome out = in;
    for (uint32_t i = 0; i < item_count(c) && !is_settled(out); i++)
        out = hand_over(m, RULE_BLOCK_1, c, i + 1, premise(m, item(c, i), out));
    close_scope(m, c, scope);
    return conclude(m, RULE_BLOCK_0, out);
}
