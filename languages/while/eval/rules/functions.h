/* §2.1 and §2.2 Closures, calls and `return`. */
#pragma once

#include "languages/while/eval/heap.h"
#include "languages/while/eval/rules/expressions.h"
#include "languages/while/parser/resolve.h"

/*  ───────────────────────────────────────────────── red-lambda
 *  H, He, ℓe, ℓc, λx. s ⇓ H, He, ℓe, (ℓc, λx. s)  */
RULE Result red_lambda(Machine *m, const Node *e) {
    Closure *closure = while_new_closure(m, e);
    if (TRACED) while_trace_capture(m, closure);
    return conclude(m, RED_LAMBDA, normal((Val){.closure = closure}));
}

/*  ───────────────────────────────────────── red-app-3-ret
 *  ret (H, He, ℓe, v), @₃ ⇓ H, He, ℓe, v  */
RULE Result red_app_3_ret(Machine *m, Val v) { return conclude(m, RED_APP_3_RET, normal(v)); }

/*  ─────────────────────── red-app-3-no-ret
 *  H, He, ℓe, ℓc, @₃ ⇓ err  */
RULE Result red_app_3_no_ret(Machine *m, const Node *e) {
    return conclude(m, RED_APP_3_NO_RET, while_err(m, RED_APP_3_NO_RET, e));
}

/* The one term that intercepts an abort. */
RULE Result judge_app_3(Machine *m, const Node *e, Result r) {
    extend(m, APP_3, e, NO_VALUE, r);
    if (r.kind == RET) return red_app_3_ret(m, r.v);
    return aborts(r) ? red_error_expr(m, r) : red_app_3_no_ret(m, e);
}

/* ℓ′c = fresh(He), and He[ℓ′c ← C[x ← v]] for the closure's environment C. */
INLINE void enter_call(Machine *m, Call *call, const Node *e, const Closure *closure, Val v) {
    const Node *lambda = closure->lambda;
    size_t gap = (uintptr_t)__builtin_frame_address(0) - (uintptr_t)m->top;
    if (UNLIKELY(--m->calls_left < 0 || gap < m->stack.unpaid)) {
        hold(m, v);
        while_extend_stack(m, e, gap);
        let_go(m, v);
    }
    *call = (Call){m->call, e, lambda, m->locals};
    m->call = call;
    m->locals = m->top;
    m->top += local_count(lambda);
    for (uint32_t i = 0; i < lambda->captured; i++) m->locals[i] = closure->captured[i];
    m->locals[lambda->slot] = v;
    if (TRACED) while_trace_call(m, closure, v);
}

INLINE void leave_call(Machine *m, const Call *call) {
    if (TRACED) while_trace_return(m);
    m->top = m->locals;
    m->locals = call->callers_locals;
    m->call = call->caller;
    m->calls_left++;
}

/*  ℓ′c = fresh(He)     C = He[ℓc]
 *  H, He[ℓ′c ← C[x ← v]], ℓe, ℓ′c, s ⇓ r     r, @₃ ⇓ r′
 *  ──────────────────────────────────────────────────── red-app-2
 *  ℓc, x, s, (H, He, ℓe, v), @₂ ⇓ r′
 *
 *  Here ℓc is the closure's environment. The caller goes on with its own.  */
RULE Result red_app_2(Machine *m, const Node *e, const Closure *closure, Val v) {
    Call call;
    count_step(m, e);
    enter_call(m, &call, e, closure, v);
    Result r = judge_app_3(m, e, premise(m, closure->lambda->body));
    leave_call(m, &call);
    return conclude(m, RED_APP_2, r);
}

RULE Result judge_app_2(Machine *m, const Node *e, Val closure, Result r) {
    extend(m, APP_2, e, closure, r);
    return aborts(r) ? red_error_expr(m, r) : red_app_2(m, e, closure.closure, r.v);
}

/*  H, He, ℓe, ℓc, e₂ ⇓ r     ℓ′c, x, s, r, @₂ ⇓ r′
 *  ─────────────────────────────────────────────── red-app-1
 *  ℓc, (H, He, ℓe, (ℓ′c, λx. s)), @₁(e₂) ⇓ r′  */
RULE Result red_app_1(Machine *m, const Node *e, Val closure) {
    hold(m, closure);
    Result r = judge_app_2(m, e, closure, expression_premise(m, e->argument));
    let_go(m, closure);
    return conclude(m, RED_APP_1, r);
}

RULE Result judge_app_1(Machine *m, const Node *e, Result r) {
    Input input = extend(m, APP_1, e, NO_VALUE, r);
    if (aborts(r)) return red_error_expr(m, r);
    if (!is_cell(r.v, CELL_CLOSURE)) stuck(m, RED_APP_1, input, r.v);
    return red_app_1(m, e, r.v);
}

/*  H, He, ℓe, ℓc, e₁ ⇓ r     ℓc, r, @₁(e₂) ⇓ r′
 *  ──────────────────────────────────────────── red-app
 *  H, He, ℓe, ℓc, e₁(e₂) ⇓ r′  */
RULE Result red_app(Machine *m, const Node *e) {
    Result r = operand_premise(m, e->callee);
    return conclude(m, RED_APP, judge_app_1(m, e, r));
}

/*  ───────────────────────────────────────────────── red-return-1
 *  (H, He, ℓe, v), return₁ · ⇓ ret (H, He, ℓe, v)  */
RULE Result red_return_1(Machine *m, Val v) { return conclude(m, RED_RETURN_1, (Result){v, RET}); }

RULE Result judge_return_1(Machine *m, const Node *s, Result r) {
    extend(m, RETURN_1, s, NO_VALUE, r);
    return aborts(r) ? red_error_stat(m, r) : red_return_1(m, r.v);
}

/*  H, He, ℓe, ℓc, e ⇓ r     r, return₁ · ⇓ r′
 *  ────────────────────────────────────────── red-return
 *  H, He, ℓe, ℓc, return e ⇓ r′  */
RULE Result red_return(Machine *m, const Node *s) {
    Result r = expression_premise(m, s->operand);
    return conclude(m, RED_RETURN, judge_return_1(m, s, r));
}
