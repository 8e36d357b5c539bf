/* How the judgement ρ, μ, χ, v ⊢ c ⇒ ρ′, μ′, χ′, v′ is shown. ρ and μ are too large to write in
 * each one, so a side is only χ and v. */
#pragma once

#include "eval/rule_table.h"

/* By the flag, up to FLAG_EXCEPTION. */
extern const Sort FLAG_SORTS[];
extern const SideForm FLAG_AND_VALUE;
/* The same values, unwritten: a declaration has no use for them. */
extern const SideForm DECLARING;
