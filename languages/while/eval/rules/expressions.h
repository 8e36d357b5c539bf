/* §2.1 Constants, variables and addition.
 *
 * red_x is the rule red-x. judge_x is the judgement about one term: it picks the rule that fits, or
 * is stuck. Each is written before the rules that have it as a premise, so read each group from its
 * end. */
#pragma once

#include "languages/while/eval/integers.h"
#include "languages/while/eval/rules/aborting.h"

/*  ────────────────────────────────── red-const
 *  H, He, ℓe, ℓc, c ⇓ H, He, ℓe, c  */
RULE Result red_const(Machine *m, const Node *c) {
    return conclude(m, RED_CONST, normal(integer_constant(m, c)));
}

/*  x ∈ dom(He[ℓc])
 *  ─────────────────────────────────────── red-var-local
 *  H, He, ℓe, ℓc, x ⇓ H, He, ℓe, He[ℓc][x]  */
RULE Result red_var_local(Machine *m, const Node *x) {
    return conclude(m, RED_VAR_LOCAL, normal(m->locals[x->slot]));
}

/*  x ∉ dom(He[ℓc])     x ∈ dom(He[ℓe])
 *  ─────────────────────────────────────── red-var-global
 *  H, He, ℓe, ℓc, x ⇓ H, He, ℓe, He[ℓe][x]  */
RULE Result red_var_global(Machine *m, const Node *x) {
    return conclude(m, RED_VAR_GLOBAL, normal(m->globals[x->slot]));
}

/*  x ∉ dom(He[ℓc])     x ∉ dom(He[ℓe])
 *  ─────────────────────────────────── red-var-undef
 *  H, He, ℓe, ℓc, x ⇓ err  */
RULE Result red_var_undef(Machine *m, const Node *x) {
    return conclude(m, RED_VAR_UNDEF, while_err(m, RED_VAR_UNDEF, x));
}

/* x ∈ dom(He[ℓc]) */
INLINE bool is_local(Machine *m, const Node *x) {
    if (TRACED) while_trace_domain(m, x->name, x->is_local, IN_LOCALS);
    return x->is_local;
}

/* x ∈ dom(He[ℓe]) */
INLINE bool is_global(Machine *m, const Node *x) {
    bool is_bound = m->globals[x->slot].bits != 0;
    if (TRACED) while_trace_domain(m, x->name, is_bound, IN_GLOBALS);
    return is_bound;
}

RULE Result judge_var(Machine *m, const Node *x) {
    if (is_local(m, x)) return red_var_local(m, x);
    return UNLIKELY(!is_global(m, x)) ? red_var_undef(m, x) : red_var_global(m, x);
}

/* As `premise`. The rules of a constant and a variable are short enough to be inlined. */
INLINE Result operand_premise(Machine *m, const Node *e) {
    if (e->kind != NODE_VAR && e->kind != NODE_CONST) return premise(m, e);
    begin(m, e);
    return e->kind == NODE_VAR ? judge_var(m, e) : red_const(m, e);
}

/*  ─────────────────────────────────────────────────── red-add-2
 *  v₁, (H, He, ℓe, v₂), · +₂ · ⇓ H, He, ℓe, v₁ + v₂  */
RULE Result red_add_2(Machine *m, const Node *e, Val v1, Val v2) {
    return conclude(m, RED_ADD_2, normal(integer_sum(m, e, v1, v2)));
}

RULE Result judge_add_2(Machine *m, const Node *e, Val v1, Result r) {
    Input input = extend(m, ADD_2, e, v1, r);
    if (aborts(r)) return red_error_expr(m, r);
    if (!is_integer(v1)) stuck(m, RED_ADD_2, input, v1);
    if (!is_integer(r.v)) stuck(m, RED_ADD_2, input, r.v);
    return red_add_2(m, e, v1, r.v);
}

/*  H, He, ℓe, ℓc, e₂ ⇓ r     v₁, r, · +₂ · ⇓ r′
 *  ──────────────────────────────────────────── red-add-1
 *  ℓc, (H, He, ℓe, v₁), · +₁ e₂ ⇓ r′  */
RULE Result red_add_1(Machine *m, const Node *e, Val v1) {
    hold(m, v1);
    Result r = operand_premise(m, e->right);
    let_go(m, v1);
    return conclude(m, RED_ADD_1, judge_add_2(m, e, v1, r));
}

RULE Result judge_add_1(Machine *m, const Node *e, Result r) {
    extend(m, ADD_1, e, NO_VALUE, r);
    return aborts(r) ? red_error_expr(m, r) : red_add_1(m, e, r.v);
}

/*  H, He, ℓe, ℓc, e₁ ⇓ r     ℓc, r, · +₁ e₂ ⇓ r′
 *  ───────────────────────────────────────────── red-add
 *  H, He, ℓe, ℓc, e₁ + e₂ ⇓ r′  */
RULE Result red_add(Machine *m, const Node *e) {
    Result r = operand_premise(m, e->left);
    return conclude(m, RED_ADD, judge_add_1(m, e, r));
}

/* As `operand_premise`, and it inlines a sum too. */
INLINE Result expression_premise(Machine *m, const Node *e) {
    if (e->kind != NODE_ADD) return operand_premise(m, e);
    begin(m, e);
    return red_add(m, e);
}
