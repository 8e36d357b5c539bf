/* §3.2 Type expressions and declarations. Binding has made the type of each already, since a
 * recursive one cannot be built from its parts. These rules say whether it is well formed. */
#pragma once

#include "languages/prev23/eval/typer.h"

/*  ───────────── T1
 *  ⟦τ⟧ISTYPE = τ  */
RULE TypeRef t1(Typer *t, Node *type) {
    begin(t, T1, type);
    return conclude(t, T1, type->type);
}

/*  ⟦t⟧ISTYPE = τ     n is written in digits alone, and 0 < n     τ ≠ void
 *  ────────────────────────────────────────────────────────────────────── T2
 *  ⟦[n] t⟧ISTYPE = arr(n × τ)  */
RULE TypeRef t2(Typer *t, Node *type) {
    begin(t, T2, type);
    TypeRef element = premise(t, type->element);
    if (!is_array_length(type->length))
        fail(t, (Need){T2, 2, type->length, "the size of an array"},
             "is written as a positive number, with no sign");
    TELL(t, length, type->type->length);
    require_among(t, (Need){T2, 3, type->element, "an element"}, element, NOT_VOID);
    return conclude(t, T2, type->type);
}

/*  ⟦t₁⟧ISTYPE = τ₁  …  ⟦tₖ⟧ISTYPE = τₖ     each τᵢ ≠ void
 *  ────────────────────────────────────────────────────── T3
 *  ⟦{x₁: t₁, …, xₖ: tₖ}⟧ISTYPE = rec(x₁: τ₁, …, xₖ: τₖ)  */
RULE TypeRef t3(Typer *t, Node *type) {
    begin(t, T3, type);
    for (uint32_t i = 0; i < type->items.count; i++) {
        Node *component = type->items.at[i];
        require_among(t, (Need){T3, 4, component, "this component"},
                      premise_at(t, 1, component->described), NOT_VOID);
    }
    return conclude(t, T3, type->type);
}

/*  ⟦t⟧ISTYPE = τ
 *  ─────────────────── T4
 *  ⟦^t⟧ISTYPE = ptr(τ)  */
RULE TypeRef t4(Typer *t, Node *type) {
    begin(t, T4, type);
    premise(t, type->operand);
    return conclude(t, T4, type->type);
}

/*  ⟦t⟧ISTYPE = τ
 *  ─────────────── T5
 *  ⟦(t)⟧ISTYPE = τ  */
RULE TypeRef t5(Typer *t, Node *type) {
    begin(t, T5, type);
    return conclude(t, T5, premise(t, type->operand));
}

/*  ⟦t⟧ISTYPE = τ
 *  ───────────────────── D1
 *  ⟦typ x = t⟧ISTYPE = τ  */
RULE TypeRef d1(Typer *t, Node *d) {
    begin(t, D1, d);
    return conclude(t, D1, premise(t, d->described));
}

/*  x is declared as τ
 *  ────────────────── D1-name
 *  ⟦x⟧ISTYPE = τ  */
RULE TypeRef d1_name(Typer *t, Node *x) {
    begin(t, D1_NAME, x);
    TELL(t, bound, x);
    return conclude(t, D1_NAME, x->type);
}

/*  ⟦t⟧ISTYPE = τ     τ ≠ void
 *  ────────────────────────── D2
 *  ⟦var x : t⟧OFTYPE = τ  */
RULE TypeRef d2(Typer *t, Node *d) {
    begin(t, D2, d);
    TypeRef type = premise(t, d->described);
    if (!require_among(t, (Need){D2, 2, d, "this variable"}, type, NOT_VOID))
        type = d->type = atom(TYPE_WRONG);
    require_room(t, d->described, type);
    return conclude(t, D2, type);
}

/*  x is declared as τ
 *  ────────────────── D2-name
 *  ⟦x⟧OFTYPE = τ  */
RULE TypeRef d2_name(Typer *t, Node *x) {
    begin(t, D2_NAME, x);
    TELL(t, bound, x);
    return conclude(t, D2_NAME, x->declaration ? x->declaration->type : atom(TYPE_WRONG));
}

/* The first premises of D3 and D4. Gives the result's type. */
static TypeRef signature_premises(Typer *t, Rule rule, Node *f) {
    begin(t, rule, f);
    for (uint32_t i = 0; i < f->items.count; i++)
        require_among(t, (Need){rule, 4, f->items.at[i], "this parameter"},
                      premise_at(t, 1, f->items.at[i]), SCALARS);
    TypeRef result = premise_at(t, 2, f->described);
    require_among(t, (Need){rule, 6, f->described, "the result"}, result, SCALARS | VOID);
    return result;
}

/*  ⟦x₁ : t₁⟧OFTYPE = τ₁  …  ⟦xₖ : tₖ⟧OFTYPE = τₖ     each τᵢ is scalar     ⟦t⟧ISTYPE = τ
 *  τ is scalar or void
 *  ──────────────────────────────────────────────────────────────────────────────── D3
 *  ⟦fun f(x₁ : t₁, …, xₖ : tₖ) : t⟧OFTYPE = (τ₁, …, τₖ) → τ  */
RULE TypeRef d3(Typer *t, Node *f) { return conclude(t, D3, signature_premises(t, D3, f)); }

/* The statement that gives a body its value. */
static const Node *last_statement(const Node *s) {
    while (s->kind == NODE_LET || s->kind == NODE_BLOCK)
        s = s->kind == NODE_LET ? s->body : s->items.at[s->items.count - 1];
    return s;
}

/*  ⟦x₁ : t₁⟧OFTYPE = τ₁  …  ⟦xₖ : tₖ⟧OFTYPE = τₖ     each τᵢ is scalar     ⟦t⟧ISTYPE = τ
 *  τ is scalar or void     ⟦s⟧OFTYPE = τ
 *  ──────────────────────────────────────────────────────────────────────────────── D4
 *  ⟦fun f(x₁ : t₁, …, xₖ : tₖ) : t = s⟧OFTYPE = (τ₁, …, τₖ) → τ  */
RULE TypeRef d4(Typer *t, Node *f) {
    TypeRef result = signature_premises(t, D4, f);
    require_equal(t, (Need){D4, 7, last_statement(f->body), "the body, which ends with this,"},
                  premise(t, f->body), result);
    return conclude(t, D4, result);
}

/*  ⟦d₁⟧OFTYPE = τ₁  …  ⟦dₖ⟧OFTYPE = τₖ
 *  ─────────────────────────────────── D-program
 *  ⟦d₁ … dₖ⟧OFTYPE = void  */
RULE TypeRef d_program(Typer *t, Node *p, bool is_snippet) {
    begin(t, D_PROGRAM, p);
    for (uint32_t i = 0; i < p->items.count; i++) premise_at(t, 1, p->items.at[i]);
    if (is_snippet) premise_at(t, 1, p->body);
    return conclude(t, D_PROGRAM, atom(TYPE_VOID));
}
