/* §1 Expressions. In these comments, `S; η ⊢` is left out where it does not change. */
#pragma once

#include "languages/c0/eval/seam.h"

/*  x ▷ K ⟶ η(x) ▷ K                                                        var  */
RULE Val variable(Machine *m, const Node *e, const Val *eta, uint32_t slot) {
    return give(m, VAR, e, eta[slot]);
}

/* Takes `rule`, which puts a frame on K, and evaluates the part in its hole. */
INLINE Val operand(Machine *m, const Node *node, Val *eta, Rule rule, uint32_t hole, Form leaf) {
    push(m, rule, node, hole);
    if (leaf == IS_VAR) return pop(m, variable(m, node->parts[hole], eta, node->leaves[hole]));
    return pop(m, leaf == IS_CONST ? node->leaves[hole] : judge(m, node->parts[hole], eta));
}

/* The same for a first part of which the shape says more. It is in heap.h, as it may be a load. */
INLINE Val subject(Machine *m, const Node *node, Val *eta, Rule rule, Shape shape);

/*  ⊖e ▷ K ⟶ e ▷ (⊖_, K)                                                    unop
 *  v ▷ (⊖_, K) ⟶ ⊖v ▷ K                                                    unop-apply  */
RULE Val unop(Machine *m, const Node *e, Val *eta, Shape shape) {
    uint32_t v = (uint32_t)subject(m, e, eta, UNOP, shape);
    uint32_t result = e->op == OP_NOT ? v ^ 1 : e->op == OP_NEG ? 0 - v : ~v;
    return give(m, UNOP_APPLY, e, result);
}

INLINE bool is_undefined(Op op, Val a, Val b) {
    if (op == OP_SHL || op == OP_SHR) return b > 31;
    if (op != OP_DIV && op != OP_MOD) return false;
    return (uint32_t)(b + 1) <= 1 && (b == 0 || int_of(a) == INT32_MIN);
}

/* Unsigned arithmetic wraps around. gcc and clang define >> as the arithmetic shift. */
INLINE Val operate(Op op, Val a, Val b) {
    switch (op) {
    case OP_ADD: return (uint32_t)a + (uint32_t)b;
    case OP_SUB: return (uint32_t)a - (uint32_t)b;
    case OP_MUL: return (uint32_t)(a * b);
    case OP_DIV: return of_int(int_of(a) / int_of(b));
    case OP_MOD: return of_int(int_of(a) % int_of(b));
    case OP_AND: return a & b;
    case OP_XOR: return a ^ b;
    case OP_OR: return a | b;
    case OP_SHL: return (uint32_t)a << b;
    case OP_SHR: return of_int(int_of(a) >> b);
    case OP_LT: return int_of(a) < int_of(b);
    case OP_LE: return int_of(a) <= int_of(b);
    case OP_GT: return int_of(a) > int_of(b);
    case OP_GE: return int_of(a) >= int_of(b);
    case OP_EQ: return a == b;
    case OP_NE: return a != b;
    default: UNREACHABLE();
    }
}

/*  e₁ ⊕ e₂ ▷ K ⟶ e₁ ▷ (_ ⊕ e₂, K)                                          binop-left
 *  v₁ ▷ (_ ⊕ e₂, K) ⟶ e₂ ▷ (v₁ ⊕ _, K)                                     binop-right
 *  v₂ ▷ (v₁ ⊕ _, K) ⟶ exception(arith)     if v₁ ⊕ v₂ is undefined         binop-arith
 *  v₂ ▷ (v₁ ⊕ _, K) ⟶ v₁ ⊕ v₂ ▷ K                                          binop-apply  */
RULE Val binop(Machine *m, const Node *e, Val *eta, Shape shape) {
    Op op = shape ? shape_op(shape) : e->op;
    Val v1 = operand(m, e, eta, BINOP_LEFT, 0, shape_left(shape));
    Val v2 = operand(m, e, eta, BINOP_RIGHT, 1, shape_right(shape));
    if (UNLIKELY(is_undefined(op, v1, v2))) c0_raise(m, e, eta, BINOP_ARITH, v1, v2);
    return give(m, BINOP_APPLY, e, operate(op, v1, v2));
}

/*  e₁ && e₂ ▷ K ⟶ e₁ ▷ (_ && e₂, K)                                        and-left
 *  false ▷ (_ && e₂, K) ⟶ false ▷ K                                        and-false
 *  true ▷ (_ && e₂, K) ⟶ e₂ ▷ K                                            and-true  */
RULE Val conjunction(Machine *m, const Node *e, Val *eta, Shape shape) {
    if (!subject(m, e, eta, AND_LEFT, shape)) return give(m, AND_FALSE, e, false);
    return become(m, eta, AND_TRUE, e->parts[1]);
}

/*  e₁ || e₂ ▷ K ⟶ e₁ ▷ (_ || e₂, K)                                        or-left
 *  true ▷ (_ || e₂, K) ⟶ true ▷ K                                          or-true
 *  false ▷ (_ || e₂, K) ⟶ e₂ ▷ K                                           or-false  */
RULE Val disjunction(Machine *m, const Node *e, Val *eta, Shape shape) {
    if (subject(m, e, eta, OR_LEFT, shape)) return give(m, OR_TRUE, e, true);
    return become(m, eta, OR_FALSE, e->parts[1]);
}

/*  e ? e₁ : e₂ ▷ K ⟶ e ▷ (_ ? e₁ : e₂, K)                                  cond
 *  true ▷ (_ ? e₁ : e₂, K) ⟶ e₁ ▷ K                                        cond-true
 *  false ▷ (_ ? e₁ : e₂, K) ⟶ e₂ ▷ K                                       cond-false  */
RULE Val conditional(Machine *m, const Node *e, Val *eta, Shape shape) {
    if (subject(m, e, eta, COND, shape)) return become(m, eta, COND_TRUE, e->parts[1]);
    KEEP_BRANCH();
    return become(m, eta, COND_FALSE, e->parts[2]);
}
