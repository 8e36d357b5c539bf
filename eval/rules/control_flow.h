/* §2.5 Control flow: a jump is a flag. Each χ rule here passes on a flag that is already up. */
#pragma once

#include "eval/machine/activation.h"

/*  ───────────────────────────────── BREAK
 *  ρ, μ, nil, v ⊢ CBREAK ⇒ μ, brk, 0  */
RULE Outcome rule_break(Machine *m, Phrase c, Outcome in) {
    (void)c;
    if (raised(in)) return conclude(m, RULE_BREAK_FLAG, in);
    return conclude(m, RULE_BREAK, flagged(m, FLAG_BRK, value(0)));
}

/*  ──────────────────────────────────── CONTINUE
 *  ρ, μ, nil, v ⊢ CCONTINUE ⇒ μ, cnt, 0  */
RULE Outcome rule_continue(Machine *m, Phrase c, Outcome in) {
    (void)c;
    if (raised(in)) return conclude(m, RULE_CONTINUE_FLAG, in);
    return conclude(m, RULE_CONTINUE, flagged(m, FLAG_CNT, value(0)));
}

/*  ─────────────────────────────────────── RETURN None
 *  ρ, μ, nil, v ⊢ CRETURN None ⇒ μ, ret, 0  */
RULE Outcome rule_return_none(Machine *m, Phrase c, Outcome in) {
    (void)c;
    if (raised(in)) return conclude(m, RULE_RETURN_NONE_FLAG, in);
    return conclude(m, RULE_RETURN_NONE,
                    flagged(m, FLAG_RET, no_value(m, m->now.activation->function)));
}

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, nil, vₑ
 *  ─────────────────────────────────────────── RETURN Some
 *  ρ, μ, χ, v ⊢ CRETURN (Some e) ⇒ μₑ, ret, vₑ  */
RULE Outcome rule_return_some(Machine *m, Phrase c, Outcome in) {
    Outcome result = premise(m, PART(c, operand), in);
    if (raised(result)) return conclude(m, RULE_RETURN_SOME_FLAG, result);
    return conclude(m, RULE_RETURN_SOME, flagged(m, FLAG_RET, result));
}
