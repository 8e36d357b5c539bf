/* §2 Statements. Each gives GOES_ON, or else the value that its function returns. */
#pragma once

#include "languages/c0/eval/rules/heap.h"

/*  seq(s₁, s₂) ▶ K ⟶ s₁ ▶ (s₂, K)                                          seq
 *  nop ▶ (s₂, K) ⟶ s₂ ▶ K                                                  nop
 *
 *  It leaves s₂ to its caller, so that a loop can turn in place.  */
RULE Val first_of(Machine *m, const Node *s, Val *eta, const Node *first) {
    push(m, SEQ, s, 0);
    Val result = judge(m, first, eta);
    if (result != GOES_ON) return result;
    pop(m, result);
    go(m, NOP, s->parts[1]);
    return GOES_ON;
}

RULE Val sequence(Machine *m, const Node *s, Val *eta) {
    Val result = first_of(m, s, eta, s->parts[0]);
    return result == GOES_ON ? judge(m, s->parts[1], eta) : result;
}

/*  η ⊢ decl(x, τ, s) ▶ K ⟶ η[x ↦ nothing] ⊢ s ▶ K                          decl  */
RULE Val declaration(Machine *m, const Node *s, Val *eta) {
    if (TRACED) c0_trace_bind(m, s->name, NULL, 0);
    return become(m, eta, DECL, s->parts[0]);
}

/*  assign(x, e) ▶ K ⟶ e ▷ (assign(x, _), K)                                assign
 *  η ⊢ v ▷ (assign(x, _), K) ⟶ η[x ↦ v] ⊢ nop ▶ K                          assign-set  */
RULE Val assignment(Machine *m, const Node *s, Val *eta, Shape shape) {
    Val v = subject(m, s, eta, ASSIGN, shape);
    eta[s->slot] = v;
    if (TRACED) c0_trace_bind(m, s->name, s->type, v);
    return finish(m, s, eta, ASSIGN_SET);
}

/*  x ⊕= e ▶ K ⟶ assign(x, x ⊕ e) ▶ K                                       assign-op  */
RULE Val compound_assignment(Machine *m, const Node *s, Val *eta) {
    return become(m, eta, ASSIGN_OP, s->unfolded);
}

/*  eval(e) ▶ K ⟶ e ▷ (eval(_), K)                                          eval
 *  v ▷ (eval(_), K) ⟶ nop ▶ K                                              eval-drop  */
RULE Val effect(Machine *m, const Node *s, Val *eta) {
    operand(m, s, eta, EVAL, 0, IS_ANY);
    return finish(m, s, eta, EVAL_DROP);
}

/*  if(e, s₁, s₂) ▶ K ⟶ e ▷ (if(_, s₁, s₂), K)                              if
 *  true ▷ (if(_, s₁, s₂), K) ⟶ s₁ ▶ K                                      if-true
 *  false ▷ (if(_, s₁, s₂), K) ⟶ s₂ ▶ K                                     if-false
 *
 *  It too leaves the arm to its caller.  */
RULE bool decide(Machine *m, const Node *s, Val *eta, Shape shape) {
    bool holds = subject(m, s, eta, IF, shape);
    go(m, holds ? IF_TRUE : IF_FALSE, s->parts[holds ? 1 : 2]);
    return holds;
}

RULE Val branch(Machine *m, const Node *s, Val *eta, Shape shape) {
    if (decide(m, s, eta, shape)) return run_arm(m, s, eta, 1);
    KEEP_BRANCH();
    return run_arm(m, s, eta, 2);
}

/*  while(e, s) ▶ K ⟶ if(e, seq(s, while(e, s)), nop) ▶ K                   while  */
RULE Val loop(Machine *m, const Node *s, Val *eta, Shape shape) {
    const Node *test = s->unfolded, *body = TRACED ? s->parts[1] : s->arms[0];
    uint64_t around = TRACED ? c0_trace_turn(m, 0) : 0;
    Val result = GOES_ON;
    for (uint64_t turn = 1; result == GOES_ON; turn++) {
        if (TRACED) c0_trace_turn(m, turn > around ? turn : around);
        go(m, WHILE, test);
        if (!decide(m, test, eta, shape)) break;
        count_step(m, s, eta);
        result = first_of(m, test->parts[1], eta, body);
    }
    if (TRACED) c0_trace_turn(m, around);
    return result == GOES_ON ? go_on(m, s, eta) : result;
}

/*  for(e, s₂, s₁) ▶ K ⟶ while(e, seq(s₁, s₂)) ▶ K                          for  */
RULE Val counted_loop(Machine *m, const Node *s, Val *eta) {
    return become(m, eta, FOR, s->unfolded);
}

/*  assert(e) ▶ K ⟶ e ▷ (assert(_), K)                                      assert
 *  false ▷ (assert(_), K) ⟶ exception(abort)                               assert-false
 *  true ▷ (assert(_), K) ⟶ nop ▶ K                                         assert-true  */
RULE Val assertion(Machine *m, const Node *s, Val *eta) {
    if (!operand(m, s, eta, ASSERT, 0, IS_ANY)) c0_raise(m, s, eta, ASSERT_FALSE, false, 0);
    return finish(m, s, eta, ASSERT_TRUE);
}
