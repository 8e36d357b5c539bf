/* §3.2 Statements. */
#pragma once

#include "languages/prev23/eval/rules/expression_types.h"

/*  ⟦e₁⟧OFTYPE = τ     ⟦e₂⟧OFTYPE = τ     τ is scalar     e₁ is an lvalue
 *  ───────────────────────────────────────────────────────────────────── S1
 *  ⟦e₁ = e₂⟧OFTYPE = void  */
RULE TypeRef s1(Typer *t, Node *s) {
    sides_of_one_type(t, S1, s, SCALARS);
    require_lvalue(t, (Need){S1, 4, s->left, "the left side"});
    return conclude(t, S1, atom(TYPE_VOID));
}

/* The premises that S2, S3 and S4 start with. */
static void test_and_body(Typer *t, Rule rule, Node *s) {
    begin(t, rule, s);
    require_equal(t, (Need){rule, 1, s->test, "the condition"}, premise(t, s->test),
                  atom(TYPE_BOOL));
    premise(t, s->then);
}

/*  ⟦e⟧OFTYPE = bool     ⟦s⟧OFTYPE = τ
 *  ────────────────────────────────── S2
 *  ⟦if e then s⟧OFTYPE = void  */
RULE TypeRef s2(Typer *t, Node *s) {
    test_and_body(t, S2, s);
    return conclude(t, S2, atom(TYPE_VOID));
}

/*  ⟦e⟧OFTYPE = bool     ⟦s₁⟧OFTYPE = τ₁     ⟦s₂⟧OFTYPE = τ₂
 *  ──────────────────────────────────────────────────────── S3
 *  ⟦if e then s₁ else s₂⟧OFTYPE = void  */
RULE TypeRef s3(Typer *t, Node *s) {
    test_and_body(t, S3, s);
    premise(t, s->otherwise);
    return conclude(t, S3, atom(TYPE_VOID));
}

/*  ⟦e⟧OFTYPE = bool     ⟦s⟧OFTYPE = τ
 *  ────────────────────────────────── S4
 *  ⟦while e do s⟧OFTYPE = void  */
RULE TypeRef s4(Typer *t, Node *s) {
    test_and_body(t, S4, s);
    return conclude(t, S4, atom(TYPE_VOID));
}

/*  ⟦d₁⟧OFTYPE = τ₁  …  ⟦dₖ⟧OFTYPE = τₖ     ⟦s⟧OFTYPE = τ
 *  ───────────────────────────────────────────────────── S5
 *  ⟦let d₁ … dₖ in s⟧OFTYPE = τ  */
RULE TypeRef s5(Typer *t, Node *s) {
    begin(t, S5, s);
    for (uint32_t i = 0; i < s->items.count; i++) premise_at(t, 1, s->items.at[i]);
    return conclude(t, S5, premise_at(t, 2, s->body));
}

/*  ⟦s₁⟧OFTYPE = τ₁  …  ⟦sₖ⟧OFTYPE = τₖ
 *  ─────────────────────────────────── S6
 *  ⟦{s₁; …; sₖ}⟧OFTYPE = τₖ  */
RULE TypeRef s6(Typer *t, Node *s) {
    begin(t, S6, s);
    uint32_t last = s->items.count - 1;
    for (uint32_t i = 0; i < last; i++) premise_at(t, 1, s->items.at[i]);
    return conclude(t, S6, premise_at(t, 1, s->items.at[last]));
}
