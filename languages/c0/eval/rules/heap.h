/* §4 The heap. */
#pragma once

#include "languages/c0/eval/heap.h"
#include "languages/c0/eval/rules/expressions.h"

/*  alloc(τ) ▷ K ⟶ a ▷ K                    with a new in H                 alloc  */
RULE Val allocation(Machine *m, const Node *e, const Val *eta) {
    const Type *type = e->type->element;
    Val a = allocate(m, e, eta, type->room);
    if (UNLIKELY(type == m->program->forgeable)) c0_note_genuine(m, a);
    if (TRACED) c0_trace_make(m, e, a);
    return give(m, ALLOC, e, a);
}

/*  alloc_array(τ, e) ▷ K ⟶ e ▷ (alloc_array(τ, _), K)                      array
 *  n ▷ (alloc_array(τ, _), K) ⟶ exception(mem)    if n < 0 or too large    array-mem
 *  n ▷ (alloc_array(τ, _), K) ⟶ a ▷ K             with a new in H          array-make  */
RULE Val array_allocation(Machine *m, const Node *e, Val *eta) {
    const Type *type = e->type->element;
    Val n = operand(m, e, eta, ARRAY, 0, IS_ANY);
    if (int_of(n) < 0 || (type->size && n > MAX_ARRAY_BYTES / type->size))
        c0_raise(m, e, eta, ARRAY_MEM, n, 0);
    Val a = allocate(m, e, eta, sizeof(Val) + n * type->room) + sizeof(Val);
    write_at(a - sizeof(Val), false, n);
    if (TRACED) c0_trace_make(m, e, a);
    return give(m, ARRAY_MAKE, e, a);
}

/* See type_is_kept_apart. */
INLINE Val follow_apart(Machine *m, const Node *e, const Val *eta, Val link) {
    if (!read_at(link, true)) write_at(link, true, allocate(m, e, eta, e->type->element->room));
    return read_at(link, true);
}

/*  &e->f ▷ K ⟶ e ▷ (&_->f, K)                                              field
 *  NULL ▷ (&_->f, K) ⟶ exception(mem)                                      field-null
 *  a ▷ (&_->f, K) ⟶ a.f ▷ K                                                field-address  */
RULE Val field(Machine *m, const Node *e, Val *eta, Shape shape) {
    Val a = operand(m, e, eta, FIELD, 0, shape_left(shape));
    if (UNLIKELY(!a || (!shape && e->may_be_forged && !c0_is_genuine(m, a))))
        c0_raise(m, e, eta, FIELD_NULL, a, 0);
    a += e->bytes;
    if (!shape && type_is_kept_apart(e->type->element)) a = follow_apart(m, e, eta, a);
    return give(m, FIELD_ADDRESS, e, a);
}

/*  &e₁[e₂] ▷ K ⟶ e₁ ▷ (&_[e₂], K)                                          index-left
 *  a ▷ (&_[e₂], K) ⟶ e₂ ▷ (&a[_], K)                                       index-right
 *  i ▷ (&a[_], K) ⟶ exception(mem)         unless 0 ≤ i < length(a)        index-bounds
 *  i ▷ (&a[_], K) ⟶ a[i] ▷ K                                               index-address  */
RULE Val element(Machine *m, const Node *e, Val *eta, Shape shape) {
    Val a = operand(m, e, eta, INDEX_LEFT, 0, shape_left(shape));
    Val i = operand(m, e, eta, INDEX_RIGHT, 1, shape_right(shape));
    if (UNLIKELY(i >= length_of(a))) c0_raise(m, e, eta, INDEX_BOUNDS, a, i);
    Width width = shape_width(shape);
    return give(m, INDEX_ADDRESS, e, a + i * (width == NARROW ? 4 : width == WIDE ? 8 : e->bytes));
}

/* As `operand`, for the first part of a LOAD, a STORE or an UPDATE. */
INLINE Val address(Machine *m, const Node *node, Val *eta, Rule rule, Shape shape) {
    Form form = shape_form(shape);
    if (form < IS_ELEMENT) return operand(m, node, eta, rule, 0, form);
    push(m, rule, node, 0);
    if (form == IS_FIELD) return pop(m, field(m, node->parts[0], eta, shape));
    return pop(m, element(m, node->parts[0], eta, shape));
}

/* The address of a field or an element never is. */
INLINE bool is_null(Val a, Shape shape) { return shape_form(shape) < IS_ELEMENT && UNLIKELY(!a); }

INLINE bool is_wide(const Node *node, Shape shape) {
    return shape_width(shape) ? shape_width(shape) == WIDE : type_is_wide(node->type);
}

/*  *e ▷ K ⟶ e ▷ (*_, K)                                                    load
 *  NULL ▷ (*_, K) ⟶ exception(mem)                                         load-null
 *  a ▷ (*_, K) ⟶ H(a) ▷ K                                                  load-read  */
RULE Val load(Machine *m, const Node *e, Val *eta, Shape shape) {
    Val a = address(m, e, eta, LOAD, shape);
    if (is_null(a, shape)) c0_raise(m, e, eta, LOAD_NULL, a, 0);
    return give(m, LOAD_READ, e, read_at(a, is_wide(e, shape)));
}

INLINE Val subject(Machine *m, const Node *node, Val *eta, Rule rule, Shape shape) {
    Form form = shape_form(shape);
    if (form < IS_BINOP) return operand(m, node, eta, rule, 0, form);
    push(m, rule, node, 0);
    if (form == IS_BINOP) return pop(m, binop(m, node->parts[0], eta, shape));
    return pop(m, load(m, node->parts[0], eta, shape));
}

INLINE void change_heap(Machine *m, const Node *s, Val a, Val v, Shape shape) {
    write_at(a, is_wide(s, shape), v);
    if (TRACED) c0_trace_write(m, s->type, v);
}

/*  store(e₁, e₂) ▶ K ⟶ e₁ ▷ (store(_, e₂), K)                              store-left
 *  a ▷ (store(_, e₂), K) ⟶ e₂ ▷ (store(a, _), K)                           store-right
 *  v ▷ (store(NULL, _), K) ⟶ exception(mem)                                store-null
 *  v ▷ (store(a, _), K) ⟶ nop ▶ K          with H[a ↦ v]                   store-write  */
RULE Val store(Machine *m, const Node *s, Val *eta, Shape shape) {
    Val a = address(m, s, eta, STORE_LEFT, shape);
    Val v = operand(m, s, eta, STORE_RIGHT, 1, shape_second(shape));
    if (is_null(a, shape)) c0_raise(m, s, eta, STORE_NULL, a, v);
    change_heap(m, s, a, v, shape);
    return finish(m, s, eta, STORE_WRITE);
}

/*  update(e₁, ⊕, e₂) ▶ K ⟶ e₁ ▷ (update(_, ⊕, e₂), K)                      update-left
 *  a ▷ (update(_, ⊕, e₂), K) ⟶ e₂ ▷ (update(a, ⊕, _), K)                   update-right
 *  v ▷ (update(NULL, ⊕, _), K) ⟶ exception(mem)                            update-null
 *  v ▷ (update(a, ⊕, _), K) ⟶ exception(arith)  if H(a) ⊕ v is undefined   update-arith
 *  v ▷ (update(a, ⊕, _), K) ⟶ nop ▶ K           with H[a ↦ H(a) ⊕ v]       update-write  */
RULE Val update(Machine *m, const Node *s, Val *eta, Shape shape) {
    Val a = address(m, s, eta, UPDATE_LEFT, shape);
    Val v = operand(m, s, eta, UPDATE_RIGHT, 1, shape_second(shape));
    if (is_null(a, shape)) c0_raise(m, s, eta, UPDATE_NULL, a, v);
    Op op = shape_op(shape) ? shape_op(shape) : s->op;
    Val old = read_at(a, false);
    if (UNLIKELY(is_undefined(op, old, v))) c0_raise(m, s, eta, UPDATE_ARITH, old, v);
    change_heap(m, s, a, operate(op, old, v), shape);
    return finish(m, s, eta, UPDATE_WRITE);
}
