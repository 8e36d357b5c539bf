/* §2.1 and §2.2 Objects: making them, and reading, testing, assigning and deleting their fields. */
#pragma once

#include "languages/while/eval/heap.h"
#include "languages/while/eval/rules/expressions.h"

/* The ℓ of an extended term's result. Any other value leaves it stuck. */
INLINE Object *location_in(Machine *m, Rule rule, Input input) {
    if (!is_cell(input.r.v, CELL_OBJECT)) stuck(m, rule, input, input.r.v);
    if (TRACED) while_trace_location(m, input.r.v.object);
    return input.r.v.object;
}

/* ℓ.f ∈ dom²(H) */
INLINE bool has_field(Machine *m, const Object *object, const Name *f) {
    bool is_there = field_of(object, f) != NULL;
    if (TRACED) while_trace_has_field(m, object, f, is_there);
    return is_there;
}

/*  ℓ = fresh(H)
 *  ────────────────────────────────────────────── red-new-obj
 *  H, He, ℓe, ℓc, alloc ⇓ H[ℓ ← {}], He, ℓe, ℓ  */
RULE Result red_new_obj(Machine *m, const Node *e) {
    Object *object = while_new_object(m, e);
    if (TRACED) while_trace_new_object(m, object);
    return conclude(m, RED_NEW_OBJ, normal((Val){.object = object}));
}

/*  ℓ.f ∈ dom²(H)
 *  ───────────────────────────────────────── red-field-1
 *  (H, He, ℓe, ℓ), .f ⇓ H, He, ℓe, H[ℓ][f]  */
RULE Result red_field_1(Machine *m, const Field *field) {
    return conclude(m, RED_FIELD_1, normal(field->value));
}

RULE Result judge_field_1(Machine *m, const Node *e, Result r) {
    Input input = extend(m, FIELD_1, e, NO_VALUE, r);
    if (aborts(r)) return red_error_expr(m, r);
    const Object *object = location_in(m, RED_FIELD_1, input);
    const Field *field = field_of(object, e->name);
    if (!field) stuck(m, RED_FIELD_1, input, r.v);
    if (TRACED) while_trace_has_field(m, object, e->name, true);
    return red_field_1(m, field);
}

/*  H, He, ℓe, ℓc, e ⇓ r     r, .f ⇓ r′
 *  ─────────────────────────────────── red-field
 *  H, He, ℓe, ℓc, e.f ⇓ r′  */
RULE Result red_field(Machine *m, const Node *e) {
    Result r = operand_premise(m, e->object);
    return conclude(m, RED_FIELD, judge_field_1(m, e, r));
}

/*  ℓ.f ∈ dom²(H)
 *  ────────────────────────────────────── red-in-1-true
 *  (H, He, ℓe, ℓ), f in₁ · ⇓ H, He, ℓe, 1  */
RULE Result red_in_1_true(Machine *m) { return conclude(m, RED_IN_1_TRUE, normal(small(1))); }

/*  ℓ.f ∉ dom²(H)
 *  ────────────────────────────────────── red-in-1-false
 *  (H, He, ℓe, ℓ), f in₁ · ⇓ H, He, ℓe, 0  */
RULE Result red_in_1_false(Machine *m) { return conclude(m, RED_IN_1_FALSE, normal(small(0))); }

RULE Result judge_in_1(Machine *m, const Node *e, Result r) {
    Input input = extend(m, IN_1, e, NO_VALUE, r);
    if (aborts(r)) return red_error_expr(m, r);
    const Object *object = location_in(m, RED_IN_1_TRUE, input);
    return has_field(m, object, e->name) ? red_in_1_true(m) : red_in_1_false(m);
}

/*  H, He, ℓe, ℓc, e ⇓ r     r, f in₁ · ⇓ r′
 *  ──────────────────────────────────────── red-in
 *  H, He, ℓe, ℓc, f in e ⇓ r′  */
RULE Result red_in(Machine *m, const Node *e) {
    Result r = operand_premise(m, e->object);
    return conclude(m, RED_IN, judge_in_1(m, e, r));
}

/*  ℓ ∈ dom(H)     o = H[ℓ]     H′ = H[ℓ ← o[f ← v]]
 *  ──────────────────────────────────────────────── red-field-asn-2
 *  ℓc, ℓ, (H, He, ℓe, v), .f :=₂ · ⇓ H′, He, ℓe, ℓc  */
RULE Result red_field_asn_2(Machine *m, const Node *s, Object *object, Val v) {
    while_set_field(m, s, object, v);
    if (TRACED) while_trace_field(m, object, s->name, v);
    return conclude(m, RED_FIELD_ASN_2, normal(NO_VALUE));
}

RULE Result judge_field_asn_2(Machine *m, const Node *s, Val object, Result r) {
    extend(m, FIELD_ASN_2, s, object, r);
    return aborts(r) ? red_error_stat(m, r) : red_field_asn_2(m, s, object.object, r.v);
}

/*  H, He, ℓe, ℓc, e₂ ⇓ r     ℓc, ℓ, r, .f :=₂ · ⇓ r′
 *  ───────────────────────────────────────────────── red-field-asn-1
 *  ℓc, (H, He, ℓe, ℓ), .f :=₁ e₂ ⇓ r′  */
RULE Result red_field_asn_1(Machine *m, const Node *s, Object *object) {
    Val location = {.object = object};
    hold(m, location);
    Result r = expression_premise(m, s->assigned);
    let_go(m, location);
    return conclude(m, RED_FIELD_ASN_1, judge_field_asn_2(m, s, location, r));
}

RULE Result judge_field_asn_1(Machine *m, const Node *s, Result r) {
    Input input = extend(m, FIELD_ASN_1, s, NO_VALUE, r);
    if (aborts(r)) return red_error_stat(m, r);
    return red_field_asn_1(m, s, location_in(m, RED_FIELD_ASN_1, input));
}

/*  H, He, ℓe, ℓc, e₁ ⇓ r     ℓc, r, .f :=₁ e₂ ⇓ r′
 *  ─────────────────────────────────────────────── red-field-asn
 *  H, He, ℓe, ℓc, e₁.f := e₂ ⇓ r′  */
RULE Result red_field_asn(Machine *m, const Node *s) {
    Result r = operand_premise(m, s->object);
    return conclude(m, RED_FIELD_ASN, judge_field_asn_1(m, s, r));
}

/*  ℓ ∈ dom(H)     o = H[ℓ]     H′ = H[ℓ ← o ∖ f]
 *  ────────────────────────────────────────────── red-delete-1
 *  ℓc, (H, He, ℓe, ℓ), delete₁ .f ⇓ H′, He, ℓe, ℓc  */
RULE Result red_delete_1(Machine *m, const Node *s, Object *object) {
    Field *field = field_of(object, s->name);
    if (field) *field = object->fields[--object->count];
    if (TRACED) while_trace_field(m, object, s->name, NO_VALUE);
    return conclude(m, RED_DELETE_1, normal(NO_VALUE));
}

RULE Result judge_delete_1(Machine *m, const Node *s, Result r) {
    Input input = extend(m, DELETE_1, s, NO_VALUE, r);
    if (aborts(r)) return red_error_stat(m, r);
    return red_delete_1(m, s, location_in(m, RED_DELETE_1, input));
}

/*  H, He, ℓe, ℓc, e ⇓ r     ℓc, r, delete₁ .f ⇓ r′
 *  ─────────────────────────────────────────────── red-delete
 *  H, He, ℓe, ℓc, delete e.f ⇓ r′  */
RULE Result red_delete(Machine *m, const Node *s) {
    Result r = operand_premise(m, s->object);
    return conclude(m, RED_DELETE, judge_delete_1(m, s, r));
}
