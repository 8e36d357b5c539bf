/* §3 Functions. */
#pragma once

#include "languages/c0/eval/library.h"
#include "languages/c0/eval/rules/expressions.h"

/*  f(e₁, …, eₙ) ▷ K ⟶ e₁ ▷ (f(_, …, eₙ), K)                                call
 *  v ▷ (f(…, _, eᵢ, …), K) ⟶ eᵢ ▷ (f(…, v, _, …), K)                       call-next
 *
 *  The values go straight to the callee's η that is to be.  */
RULE void gather(Machine *m, const Node *e, Val *eta, Shape shape) {
    Val *arguments = eta + e->slot;
    uint32_t count = shape ? shape_op(shape) : e->count;
    if (count > 0) arguments[0] = operand(m, e, eta, CALL, 0, shape_left(shape));
    for (uint32_t i = 1; i < count; i++)
        arguments[i] = operand(m, e, eta, CALL_NEXT, i, i == 1 ? shape_right(shape) : IS_ANY);
}

/*  S; η ⊢ vₙ ▷ (f(v₁, …, _), K) ⟶ S, ⟨η, K⟩; [x₁ ↦ v₁, …] ⊢ s ▶ ·          call-enter
 *  S; η ⊢ f() ▷ K ⟶ S, ⟨η, K⟩; · ⊢ s ▶ ·                                   call-none
 *  S, ⟨η′, K′⟩; η ⊢ nop ▶ · ⟶ S; η′ ⊢ nothing ▷ K′                         return-end  */
RULE Val call(Machine *m, const Node *e, Val *eta, Shape shape) {
    Val *inner = eta + e->slot;
    gather(m, e, eta, shape);
    inner[-1] = of_pointer(e);
    count_step(m, e, eta);
    size_t gap = (uintptr_t)__builtin_frame_address(0) - (uintptr_t)inner;
    if (UNLIKELY(--m->calls_left < 0 || gap < m->stack.unpaid)) c0_extend_stack(m, e, eta, gap);
    if (TRACED) c0_trace_call(m, e->count ? CALL_ENTER : CALL_NONE, e);
    Val result = run_body(m, e->function, inner);
    if (TRACED && result == GOES_ON) c0_trace_return(m, RETURN_END, 0);
    m->calls_left++;
    return result;
}

/*  vₙ ▷ (f(v₁, …, _), K) ⟶ f(v₁, …, vₙ) ▷ K     if the library has f       call-library  */
RULE Val library_call(Machine *m, const Node *e, Val *eta) {
    gather(m, e, eta, 0);
    count_step(m, e, eta);
    if (!e->function->primitive) c0_stuck((At){m, e, eta});
    return give(m, CALL_LIBRARY, e, c0_call_primitive(m, e->function->primitive, eta + e->slot));
}

/*  return(e) ▶ K ⟶ e ▷ (return(_), K)                                      return
 *  S, ⟨η′, K′⟩; η ⊢ v ▷ (return(_), K) ⟶ S; η′ ⊢ v ▷ K′                    return-value  */
RULE Val returning(Machine *m, const Node *s, Val *eta) {
    Val v = operand(m, s, eta, RETURN, 0, IS_ANY);
    if (TRACED) c0_trace_return(m, RETURN_VALUE, v);
    return v;
}

/*  S, ⟨η′, K′⟩; η ⊢ return() ▶ K ⟶ S; η′ ⊢ nothing ▷ K′                    return-void  */
RULE Val returning_nothing(Machine *m) {
    if (TRACED) c0_trace_return(m, RETURN_VOID, 0);
    return 0;
}

/*  ·; · ⊢ v ▷ · ⟶ value(v)                                                 halt  */
RULE Val whole_program(Machine *m) {
    Val v = judge(m, m->program->root, m->bottom);
    if (TRACED) c0_trace_end(m, HALT, NULL);
    return v;
}
