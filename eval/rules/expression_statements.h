/* §2.1 An expression as a statement. */
#pragma once

#include "eval/builds/seam.h"

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, χₑ, vₑ
 *  ───────────────────────────────── EXPR
 *  ρ, μ, χ, v ⊢ CEXPR e ⇒ μₑ, χₑ, vₑ  */
RULE Outcome rule_expr(Machine *m, Phrase c, Outcome in) {
    return conclude(m, RULE_EXPR, premise(m, PART(c, operand), in));
}
