/* §2.8 Exceptions. An exception is a flag like the others: its name. */
#pragma once

#include "eval/machine/environment.h"

INLINE Flag exception_flag(const Name *name) { return FLAG_EXCEPTION + name->id; }

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, nil, vₑ
 *  ───────────────────────────────────── THROW
 *  ρ, μ, χ, v ⊢ CTHROW(E, e) ⇒ μₑ, E, vₑ
 *
 *  THROWχ passes on a flag that e gives.  */
RULE Outcome rule_throw(Machine *m, Phrase c, Outcome in) {
    Outcome thrown = premise(m, PART(c, operand), in);
    if (raised(thrown)) return conclude(m, RULE_THROW_FLAG, thrown);
    return conclude(m, RULE_THROW, flagged(m, exception_flag(c.node->name), thrown));
}

/* The first clause of H for this flag, or NULL. */
INLINE const Node *matching_clause(Phrase c, Flag flag) {
    if (flag < FLAG_EXCEPTION) return NULL;
    for (uint32_t i = 0; i < item_count(c); i++) {
        const Node *clause = item(c, i).node;
        if (!clause->name || exception_flag(clause->name) == flag) return clause;
    }
    return NULL;
}

/*  ρ[x ↦ k], μc⁶⁴[k ↦ vc], nil, vc ⊢ h ⇒ μh, χh, vh     for a fresh cell k  */
RULE Outcome handler_premise(Machine *m, Phrase clause, Outcome thrown) {
    Outcome caught = flagged(m, FLAG_NIL, thrown);
    Scope scope = open_scope(m);
    if (is_present(PART(clause, operand))) bind_local(m, PART(clause, operand), caught);
    if (TRACED) trace_catch(m, clause.node, thrown);
    Outcome out = premise(m, PART(clause, body), caught);
    close_scope(m, clause, scope);
    return out;
}

RULE Outcome finally_premise(Machine *m, Phrase c, Outcome in) {
    return is_present(PART(c, finally)) ? premise(m, PART(c, finally), in) : in;
}

/*  ρ, μ, nil, v ⊢ c ⇒ μc, nil, vc     ρ, μc, nil, vc ⊢ f ⇒ μf, χf, vf
 *  ────────────────────────────────────────────────────────────────── TRY nil
 *  ρ, μ, nil, v ⊢ CTRY(c, H, f) ⇒ μf, χf, vf
 *
 *  ρ, μ, nil, v ⊢ c ⇒ μc, E, vc     (x, h) is the first clause of H for E
 *  ρ[x ↦ k], μc⁶⁴[k ↦ vc], nil, vc ⊢ h ⇒ μh, χh, vh     ρ, μh, χh, vh ⊢ f ⇒ μf, χf, vf
 *  ─────────────────────────────────────────────────────────────────────────────────── TRY caught
 *  ρ, μ, nil, v ⊢ CTRY(c, H, f) ⇒ μf, χf, vf
 *
 *  ρ, μ, nil, v ⊢ c ⇒ μc, χc, vc     χc ≠ nil, and no clause of H is for it
 *  ρ, μc, nil, vc ⊢ f ⇒ μf, χf, vf
 *  ──────────────────────────────────────────────────────────────────────── TRY uncaught
 *  ρ, μ, nil, v ⊢ CTRY(c, H, f) ⇒ μf, (χc, vc if χf = nil, else χf, vf)
 *
 *  In TRY caught, χh is threaded into f: a handler that throws or returns skips the finally.
 *  TRYχ passes on a raised flag.  */
RULE Outcome rule_try(Machine *m, Phrase c, Outcome in) {
    if (raised(in)) return conclude(m, RULE_TRY_FLAG, in);
    Outcome body = premise(m, PART(c, body), in);
    if (!raised(body)) return conclude(m, RULE_TRY_NIL, finally_premise(m, c, body));

    const Node *clause = matching_clause(c, body.flag);
    if (clause) {
        turn_to(m, RULE_TRY_CAUGHT);
        Outcome handled = handler_premise(m, phrase(clause), body);
        return conclude(m, RULE_TRY_CAUGHT, finally_premise(m, c, handled));
    }
    turn_to(m, RULE_TRY_UNCAUGHT);
    if (TRACED) trace_catch(m, NULL, body);
    Outcome last = finally_premise(m, c, flagged(m, FLAG_NIL, body));
    return conclude(m, RULE_TRY_UNCAUGHT, raised(last) ? last : body);
}
