/* §2.3 Aborting rules. A result aborts if it is err or ret. Each extended term looks for that
 * first, so that no other rule has to. */
#pragma once

#include "languages/while/eval/seam.h"

/*  abort σ ∧ ¬intercept(e, σ)
 *  ────────────────────────── red-error-expr
 *  σ, e ⇓ result(σ)  */
RULE Result red_error_expr(Machine *m, Result r) { return conclude(m, RED_ERROR_EXPR, r); }

/*  abort σ
 *  ──────────────── red-error-stat
 *  σ, s ⇓ result(σ)  */
RULE Result red_error_stat(Machine *m, Result r) { return conclude(m, RED_ERROR_STAT, r); }
