/* §3.2 Value expressions. */
#pragma once

#include "languages/prev23/eval/typer.h"

/*  τ is void for none, and ptr(void) for nil
 *  ───────────────────────────────────────── V1
 *  ⟦c⟧OFTYPE = τ  */
RULE TypeRef v1(Typer *t, Node *e) {
    begin(t, V1, e);
    return conclude(t, V1, e->type);
}

/*  ─────────────────────── V1-string
 *  ⟦"…"⟧OFTYPE = ptr(char)  */
RULE TypeRef v1_string(Typer *t, Node *e) {
    begin(t, V1_STRING, e);
    return conclude(t, V1_STRING, &PREV23_STRING_TYPE);
}

/*  τ is bool, char or int, as the constant is written
 *  ────────────────────────────────────────────────── V2
 *  ⟦c⟧OFTYPE = τ  */
RULE TypeRef v2(Typer *t, Node *e) {
    begin(t, V2, e);
    return conclude(t, V2, e->type);
}

/*  ⟦e⟧OFTYPE = τ     τ is bool for !, and int for + and -
 *  ────────────────────────────────────────────────────── V3
 *  ⟦op e⟧OFTYPE = τ  */
RULE TypeRef v3(Typer *t, Node *e) {
    begin(t, V3, e);
    TypeRef type = atom(e->op == OP_NOT ? TYPE_BOOL : TYPE_INT);
    require_equal(t, (Need){V3, 1, e->operand, "the operand"}, premise(t, e->operand), type);
    return conclude(t, V3, type);
}

static TypeRef operands_of_type(Typer *t, Rule rule, Node *e, TypeRef type) {
    begin(t, rule, e);
    require_equal(t, (Need){rule, 1, e->left, "the left operand"}, premise(t, e->left), type);
    require_equal(t, (Need){rule, 2, e->right, "the right operand"}, premise(t, e->right), type);
    return type;
}

/*  ⟦e₁⟧OFTYPE = bool     ⟦e₂⟧OFTYPE = bool
 *  ─────────────────────────────────────── V4
 *  ⟦e₁ op e₂⟧OFTYPE = bool  */
RULE TypeRef v4(Typer *t, Node *e) {
    return conclude(t, V4, operands_of_type(t, V4, e, atom(TYPE_BOOL)));
}

/*  ⟦e₁⟧OFTYPE = int     ⟦e₂⟧OFTYPE = int
 *  ───────────────────────────────────── V5
 *  ⟦e₁ op e₂⟧OFTYPE = int  */
RULE TypeRef v5(Typer *t, Node *e) {
    return conclude(t, V5, operands_of_type(t, V5, e, atom(TYPE_INT)));
}

/* The premises that V6, V7 and S1 start with. */
static void sides_of_one_type(Typer *t, Rule rule, Node *e, unsigned kinds) {
    begin(t, rule, e);
    TypeRef left = premise(t, e->left);
    require_equal(t, (Need){rule, 2, e->right, "the right side"}, premise(t, e->right), left);
    require_among(t, (Need){rule, 3, e->left, "the left side"}, left, kinds);
}

/*  ⟦e₁⟧OFTYPE = τ     ⟦e₂⟧OFTYPE = τ     τ is scalar
 *  ───────────────────────────────────────────────── V6
 *  ⟦e₁ op e₂⟧OFTYPE = bool  */
RULE TypeRef v6(Typer *t, Node *e) {
    sides_of_one_type(t, V6, e, SCALARS);
    return conclude(t, V6, atom(TYPE_BOOL));
}

/*  ⟦e₁⟧OFTYPE = τ     ⟦e₂⟧OFTYPE = τ     τ ∈ {char, int, ptr(…)}
 *  ───────────────────────────────────────────────────────────── V7
 *  ⟦e₁ op e₂⟧OFTYPE = bool  */
RULE TypeRef v7(Typer *t, Node *e) {
    sides_of_one_type(t, V7, e, ORDERED);
    return conclude(t, V7, atom(TYPE_BOOL));
}

/*  ⟦e⟧OFTYPE = τ     e is an lvalue
 *  ──────────────────────────────── V8-address
 *  ⟦^e⟧OFTYPE = ptr(τ)  */
RULE TypeRef v8_address(Typer *t, Node *e) {
    begin(t, V8_ADDRESS, e);
    TypeRef type = premise(t, e->operand);
    require_lvalue(t, (Need){V8_ADDRESS, 2, e->operand, "the operand of ^"});
    return conclude(t, V8_ADDRESS, pointer_to(t, type));
}

/* The τ of a first premise that gives ptr(τ) or arr(n × τ). */
static TypeRef element_premise(Typer *t, Rule rule, Node *e, const char *role, unsigned kinds) {
    begin(t, rule, e);
    TypeRef type = premise(t, e->operand);
    if (!require_among(t, (Need){rule, 1, e->operand, role}, type, kinds)) return atom(TYPE_WRONG);
    return actual(type)->element;
}

/*  ⟦e⟧OFTYPE = ptr(τ)
 *  ────────────────── V8
 *  ⟦e^⟧OFTYPE = τ  */
RULE TypeRef v8(Typer *t, Node *e) {
    return conclude(t, V8, element_premise(t, V8, e, "the operand of ^", POINTERS));
}

/*  ⟦t⟧ISTYPE = τ
 *  ─────────────────────── V9-new
 *  ⟦new(t)⟧OFTYPE = ptr(τ)  */
RULE TypeRef v9_new(Typer *t, Node *e) {
    begin(t, V9_NEW, e);
    TypeRef type = premise(t, e->operand);
    require_room(t, e->operand, type);
    return conclude(t, V9_NEW, pointer_to(t, type));
}

/*  ⟦e⟧OFTYPE = ptr(τ)
 *  ───────────────────── V9
 *  ⟦del(e)⟧OFTYPE = void  */
RULE TypeRef v9(Typer *t, Node *e) {
    element_premise(t, V9, e, "the operand of del", POINTERS);
    return conclude(t, V9, atom(TYPE_VOID));
}

/*  ⟦e₁⟧OFTYPE = arr(n × τ)     ⟦e₂⟧OFTYPE = int
 *  ──────────────────────────────────────────── V10
 *  ⟦e₁[e₂]⟧OFTYPE = τ  */
RULE TypeRef v10(Typer *t, Node *e) {
    TypeRef element = element_premise(t, V10, e, "what is indexed", ARRAYS);
    require_equal(t, (Need){V10, 2, e->index, "the index"}, premise(t, e->index), atom(TYPE_INT));
    return conclude(t, V10, element);
}

/*  ⟦e⟧OFTYPE = rec(x₁: τ₁, …, xₖ: τₖ)     x is xᵢ
 *  ────────────────────────────────────────────── V11
 *  ⟦e.x⟧OFTYPE = τᵢ  */
RULE TypeRef v11(Typer *t, Node *e) {
    begin(t, V11, e);
    TypeRef record = premise(t, e->base);
    if (!require_among(t, (Need){V11, 1, e->base, "what is before the dot"}, record, RECORDS))
        return atom(TYPE_WRONG);
    const Node *component = prev23_component(actual(record), e->name);
    if (!component) {
        fail(t, (Need){V11, 2, e, "the type"},
             arena_printf(t->arena, "%s has no component '%s'", shown(t, record), e->name->text));
        return atom(TYPE_WRONG);
    }
    if (t->diagnostics) e->constant = component->constant;
    return conclude(t, V11, component->type);
}

/*  f is declared as (τ₁, …, τₖ) → τ     ⟦e₁⟧OFTYPE = τ₁  …  ⟦eₖ⟧OFTYPE = τₖ
 *  ──────────────────────────────────────────────────────────────────────── V12
 *  ⟦f(e₁, …, eₖ)⟧OFTYPE = τ  */
RULE TypeRef v12(Typer *t, Node *e) {
    begin(t, V12, e);
    const Node *f = e->declaration;
    bool counts_agree = f && f->items.count == e->items.count;
    TELL(t, bound, e);
    if (f && !counts_agree)
        fail(t, (Need){V12, 1, e, "this call"},
             arena_printf(t->arena, "has %u argument%s, and '%s' takes %u", e->items.count,
                          e->items.count == 1 ? "" : "s", f->name->text, f->items.count));
    for (uint32_t i = 0; i < e->items.count; i++) {
        TypeRef argument = premise_at(t, 1, e->items.at[i]);
        if (counts_agree)
            require_equal(t, (Need){V12, i ? 4 : 2, e->items.at[i], "this argument"}, argument,
                          f->items.at[i]->type);
    }
    return conclude(t, V12, f ? f->type : atom(TYPE_WRONG));
}

/*  ⟦e⟧OFTYPE = τ₁     ⟦t⟧ISTYPE = τ₂     τ₁ ∈ {char, int, ptr(…)}
 *  τ₂ ∈ {char, int, ptr(…)}
 *  ────────────────────────────────────────────────────────────── V13
 *  ⟦(e : t)⟧OFTYPE = τ₂  */
RULE TypeRef v13(Typer *t, Node *e) {
    begin(t, V13, e);
    TypeRef from = premise(t, e->operand);
    TypeRef to = premise(t, e->target);
    require_among(t, (Need){V13, 3, e->operand, "what is cast"}, from, ORDERED);
    require_among(t, (Need){V13, 4, e->target, "the result of this cast"}, to, ORDERED);
    return conclude(t, V13, to);
}

/*  ⟦e⟧OFTYPE = τ
 *  ─────────────── V14
 *  ⟦(e)⟧OFTYPE = τ  */
RULE TypeRef v14(Typer *t, Node *e) {
    begin(t, V14, e);
    return conclude(t, V14, premise(t, e->operand));
}
