/* §2.2 Assignments, sequences, branches and loops. */
#pragma once

#include "languages/while/eval/rules/expressions.h"

/*  ─────────────────────────────────── red-skip
 *  H, He, ℓe, ℓc, skip ⇓ H, He, ℓe, ℓc  */
RULE Result red_skip(Machine *m, const Node *s) {
    (void)s;
    return conclude(m, RED_SKIP, normal(NO_VALUE));
}

/*  x ∉ dom(He[ℓc])     ℓ′e = fresh(He)     E = He[ℓe]
 *  ───────────────────────────────────────────────────────────────── red-asn-1
 *  ℓc, (H, He, ℓe, v), x :=₁ · ⇓ H, He[ℓ′e ← E[x ← v]], ℓ′e, ℓc  */
RULE Result red_asn_1(Machine *m, const Node *s, Val v) {
    m->globals[s->slot] = v;
    if (TRACED) while_trace_assign(m, s->name, v, IN_GLOBALS);
    return conclude(m, RED_ASN_1, normal(NO_VALUE));
}

/*  x ∈ dom(He[ℓc])     ℓ′c = fresh(He)     C = He[ℓc]
 *  ───────────────────────────────────────────────────────────────── red-asn-1-local
 *  ℓc, (H, He, ℓe, v), x :=₁ · ⇓ H, He[ℓ′c ← C[x ← v]], ℓe, ℓ′c  */
RULE Result red_asn_1_local(Machine *m, const Node *s, Val v) {
    m->locals[s->slot] = v;
    if (TRACED) while_trace_assign(m, s->name, v, IN_LOCALS);
    return conclude(m, RED_ASN_1_LOCAL, normal(NO_VALUE));
}

RULE Result judge_asn_1(Machine *m, const Node *s, Result r) {
    extend(m, ASN_1, s, NO_VALUE, r);
    if (aborts(r)) return red_error_stat(m, r);
    return is_local(m, s) ? red_asn_1_local(m, s, r.v) : red_asn_1(m, s, r.v);
}

/*  H, He, ℓe, ℓc, e ⇓ r     ℓc, r, x :=₁ · ⇓ r′
 *  ──────────────────────────────────────────── red-asn
 *  H, He, ℓe, ℓc, x := e ⇓ r′  */
RULE Result red_asn(Machine *m, const Node *s) {
    Result r = expression_premise(m, s->assigned);
    return conclude(m, RED_ASN, judge_asn_1(m, s, r));
}

/* As `premise`, with the rules of an assignment inlined. */
INLINE Result statement_premise(Machine *m, const Node *s) {
    if (s->kind != NODE_ASN) return premise(m, s);
    begin(m, s);
    return red_asn(m, s);
}

/*  H, He, ℓe, ℓc, s₂ ⇓ r
 *  ──────────────────────────── red-seq-1
 *  H, He, ℓe, ℓc, · ;₁ s₂ ⇓ r  */
RULE Result red_seq_1(Machine *m, const Node *s) {
    if (s->rest->kind != NODE_SEQ) return conclude(m, RED_SEQ_1, statement_premise(m, s->rest));
    hand_over(m, RED_SEQ_1);
    return go_on(m, s->rest);
}

RULE Result judge_seq_1(Machine *m, const Node *s, Result r) {
    extend(m, SEQ_1, s, NO_VALUE, r);
    return aborts(r) ? red_error_stat(m, r) : red_seq_1(m, s);
}

/*  H, He, ℓe, ℓc, s₁ ⇓ r     r, · ;₁ s₂ ⇓ r′
 *  ───────────────────────────────────────── red-seq
 *  H, He, ℓe, ℓc, s₁; s₂ ⇓ r′  */
RULE Result red_seq(Machine *m, const Node *s) {
    Result r = statement_premise(m, s->first);
    hand_over(m, RED_SEQ);
    return judge_seq_1(m, s, r);
}

/* v > 0, where that chooses between two rules. Any value but an integer leaves both stuck. */
INLINE bool is_positive(Machine *m, Rule rule, Input input) {
    if (!is_integer(input.r.v)) stuck(m, rule, input, input.r.v);
    bool holds = integer_is_positive(input.r.v);
    if (TRACED) while_trace_sign(m, input.r.v, holds);
    return holds;
}

/*  v > 0     H, He, ℓe, ℓc, s₁ ⇓ r
 *  ───────────────────────────────── red-if-1-pos
 *  ℓc, (H, He, ℓe, v), if₁ s₁ s₂ ⇓ r  */
RULE Result red_if_1_pos(Machine *m, const Node *s) {
    return conclude_by(m, RED_IF_1_POS, s->if_positive);
}

/*  v ≤ 0     H, He, ℓe, ℓc, s₂ ⇓ r
 *  ───────────────────────────────── red-if-1-neg
 *  ℓc, (H, He, ℓe, v), if₁ s₁ s₂ ⇓ r  */
RULE Result red_if_1_neg(Machine *m, const Node *s) {
    return conclude_by(m, RED_IF_1_NEG, s->otherwise);
}

RULE Result judge_if_1(Machine *m, const Node *s, Result r) {
    Input input = extend(m, IF_1, s, NO_VALUE, r);
    if (aborts(r)) return red_error_stat(m, r);
    return is_positive(m, RED_IF_1_POS, input) ? red_if_1_pos(m, s) : red_if_1_neg(m, s);
}

/*  H, He, ℓe, ℓc, e ⇓ r     ℓc, r, if₁ s₁ s₂ ⇓ r′
 *  ────────────────────────────────────────────── red-if
 *  H, He, ℓe, ℓc, if (e > 0) s₁ s₂ ⇓ r′  */
RULE Result red_if(Machine *m, const Node *s) {
    Result r = expression_premise(m, s->tested);
    return conclude(m, RED_IF, judge_if_1(m, s, r));
}

/*  H, He, ℓe, ℓc, while (e > 0) s ⇓ r
 *  ─────────────────────────────────── red-while-2
 *  H, He, ℓe, ℓc, while₂ (e > 0) s ⇓ r  */
RULE Result red_while_2(Machine *m, const Node *s) {
    hand_over(m, RED_WHILE_2);
    return go_on(m, s);
}

RULE Result judge_while_2(Machine *m, const Node *s, Result r) {
    extend(m, WHILE_2, s, NO_VALUE, r);
    return aborts(r) ? red_error_stat(m, r) : red_while_2(m, s);
}

/*  v > 0     H, He, ℓe, ℓc, s ⇓ r     r, while₂ (e > 0) s ⇓ r′
 *  ─────────────────────────────────────────────────────────── red-while-1-pos
 *  ℓc, (H, He, ℓe, v), while₁ (e > 0) s ⇓ r′  */
RULE Result red_while_1_pos(Machine *m, const Node *s) {
    count_step(m, s);
    Result r = statement_premise(m, s->body);
    hand_over(m, RED_WHILE_1_POS);
    return judge_while_2(m, s, r);
}

/*  v ≤ 0
 *  ──────────────────────────────────────────────────── red-while-1-neg
 *  ℓc, (H, He, ℓe, v), while₁ (e > 0) s ⇓ H, He, ℓe, ℓc  */
RULE Result red_while_1_neg(Machine *m) { return conclude(m, RED_WHILE_1_NEG, normal(NO_VALUE)); }

RULE Result judge_while_1(Machine *m, const Node *s, Result r) {
    Input input = extend(m, WHILE_1, s, NO_VALUE, r);
    if (aborts(r)) return red_error_stat(m, r);
    return is_positive(m, RED_WHILE_1_POS, input) ? red_while_1_pos(m, s) : red_while_1_neg(m);
}

/*  H, He, ℓe, ℓc, e ⇓ r     ℓc, r, while₁ (e > 0) s ⇓ r′
 *  ───────────────────────────────────────────────────── red-while
 *  H, He, ℓe, ℓc, while (e > 0) s ⇓ r′  */
RULE Result red_while(Machine *m, const Node *s) {
    Result r = expression_premise(m, s->tested);
    hand_over(m, RED_WHILE);
    return judge_while_1(m, s, r);
}
