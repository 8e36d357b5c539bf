/* §2.4 Loops: CWHILE(e, c, f, tests_first), where f is the step of a `for`, or None.
 * Below, W stands for CWHILE(e, c, f, true), and D for CWHILE(e, c, f, false). */
#pragma once

#include "eval/machine/conditions.h"

/*  [ρ, μc, χc, vc ⊢ f ⇒ μf, χf, vf]     ρ, μf, χf, vf ⊢ W ⇒ μ′, χ′, v′
 *
 *  How every rule that goes round again ends: the step, if there is one, then the loop.  */
RULE Outcome next_turn(Machine *m, Phrase c, Rule without_step, Rule with_step, Outcome body) {
    if (!is_present(PART(c, step))) return hand_over(m, without_step, c, 0, body);
    return hand_over(m, with_step, c, 0, premise(m, PART(c, step), body));
}

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, nil, vₑ     vₑ = 0
 *  ─────────────────────────────────────── WHILE⊥
 *  ρ, μ, χ, v ⊢ W ⇒ μₑ, nil, v
 *
 *  ρ, μ, χ, v ⊢ e ⇒ μₑ, nil, vₑ     vₑ ≠ 0     ρ, μₑ, nil, vₑ ⊢ c ⇒ μc, brk, vc
 *  ──────────────────────────────────────────────────────────────────────────── WHILEbrk
 *  ρ, μ, χ, v ⊢ W ⇒ μc, nil, vc
 *
 *  ρ, μ, χ, v ⊢ e ⇒ μₑ, nil, vₑ     vₑ ≠ 0     ρ, μₑ, nil, vₑ ⊢ c ⇒ μc, χc, vc
 *  χc ∉ {brk, cnt}     the next turn, from μc, χc, vc, gives μ′, χ′, v′
 *  ─────────────────────────────────────────────────────────────────────────── WHILE⊤
 *  ρ, μ, χ, v ⊢ W ⇒ μ′, χ′, v′
 *
 *  WHILEcnt is WHILE⊤ with χc = cnt, and the next turn under nil.
 *  WHILEχ passes on a flag that e gives; that is how ret and exceptions end a loop.  */
RULE Outcome rule_while(Machine *m, Phrase c, Outcome in) {
    for (;;) {
        Outcome test = premise(m, PART(c, condition), in);
        if (raised(test)) return conclude(m, RULE_WHILE_FLAG, test);
        if (!is_true(m, RULE_WHILE_FALSE, c, test))
            return conclude(m, RULE_WHILE_FALSE, flagged(m, FLAG_NIL, in));
        Outcome body = premise(m, PART(c, body), count_step(m, RULE_WHILE_FALSE, c.node, test));
        if (body.flag == FLAG_BRK) return conclude(m, RULE_WHILE_BRK, flagged(m, FLAG_NIL, body));
        if (body.flag == FLAG_CNT)
            in = next_turn(m, c, RULE_WHILE_CNT_NONE, RULE_WHILE_CNT_SOME,
                           flagged(m, FLAG_NIL, body));
        else
            in = next_turn(m, c, RULE_WHILE_TRUE_NONE, RULE_WHILE_TRUE_SOME, body);
    }
}

/*  ρ, μ, nil, v ⊢ c ⇒ μc, χc, vc
 *  χc ∉ {brk, cnt}     the next turn, from μc, χc, vc, gives μ′, χ′, v′
 *  ──────────────────────────────────────────────────────────────────── WHILE⊤,false
 *  ρ, μ, nil, v ⊢ D ⇒ μ′, χ′, v′
 *
 *  The rules for brk and cnt are as above, with no test. WHILEχ,false passes on a raised flag.  */
RULE Outcome rule_do_while(Machine *m, Phrase c, Outcome in) {
    if (raised(in)) return conclude(m, RULE_WHILE_FLAG_DO, in);
    Outcome body = premise(m, PART(c, body), count_step(m, RULE_WHILE_TRUE_NONE_DO, c.node, in));
    if (body.flag == FLAG_BRK) return conclude(m, RULE_WHILE_BRK_DO, flagged(m, FLAG_NIL, body));
    if (body.flag == FLAG_CNT)
        in = next_turn(m, c, RULE_WHILE_CNT_NONE_DO, RULE_WHILE_CNT_SOME_DO,
                       flagged(m, FLAG_NIL, body));
    else
        in = next_turn(m, c, RULE_WHILE_TRUE_NONE_DO, RULE_WHILE_TRUE_SOME_DO, body);
    return rule_while(m, c, in);
}
