/* §3.5 Expressions. */
#pragma once

#include "languages/prev23/eval/rules/addresses.h"

/*  n is undef for none, and 0 for nil
 *  ────────────────────────────────── EX1
 *  ⟦c⟧EXPR(M) = n, M  */
RULE Word ex1(Context c, Phrase e) {
    begin(c, EX1, e);
    return conclude(c, EX1, e.node->constant);
}

/*  n is 1 for true, and 0 for false
 *  ──────────────────────────────── EX2
 *  ⟦c⟧EXPR(M) = n, M  */
RULE Word ex2(Context c, Phrase e) {
    begin(c, EX2, e);
    return conclude(c, EX2, e.node->constant);
}

/*  n is val(c)
 *  ───────────────── EX3
 *  ⟦c⟧EXPR(M) = n, M  */
RULE Word ex3(Context c, Phrase e) {
    begin(c, EX3, e);
    return conclude(c, EX3, e.node->constant);
}

/*  ⟦"…"⟧ADDR(M) = a, M
 *  ─────────────────── EX3-string
 *  ⟦"…"⟧EXPR(M) = a, M  */
RULE Word ex3_string(Context c, Phrase e) {
    begin(c, EX3_STRING, e);
    return conclude(c, EX3_STRING, a1(c, e));
}

/*  ⟦e⟧EXPR(M) = n, M′
 *  ──────────────────────── EX4
 *  ⟦op e⟧EXPR(M) = op n, M′  */
RULE Word ex4(Context c, Phrase e) {
    begin(c, EX4, e);
    Word n = premise(c, PART(e, operand));
    return conclude(c, EX4, op_of(e) == OP_NOT ? !n : op_of(e) == OP_SUB ? word_neg(n) : n);
}

INLINE Word operate(Operator op, Word n1, Word n2) {
    switch (op) {
    case OP_OR: return (n1 | n2) != 0;
    case OP_AND: return (n1 != 0) & (n2 != 0);
    case OP_EQ: return n1 == n2;
    case OP_NE: return n1 != n2;
    case OP_LT: return n1 < n2;
    case OP_GT: return n1 > n2;
    case OP_LE: return n1 <= n2;
    case OP_GE: return n1 >= n2;
    case OP_ADD: return word_add(n1, n2);
    case OP_SUB: return word_sub(n1, n2);
    case OP_MUL: return word_mul(n1, n2);
    case OP_DIV: return word_div(n1, n2);
    default: return word_mod(n1, n2);
    }
}

/*  ⟦e₁⟧EXPR(M) = n₁, M′     ⟦e₂⟧EXPR(M′) = n₂, M″     if op is / or %, then n₂ ≠ 0
 *  ────────────────────────────────────────────────────────────────────── EX5
 *  ⟦e₁ op e₂⟧EXPR(M) = n₁ op n₂, M″  */
RULE Word ex5(Context c, Phrase e) {
    begin(c, EX5, e);
    Word n1 = premise(c, PART(e, left));
    Word n2 = premise(c, PART(e, right));
    if (op_of(e) == OP_DIV || op_of(e) == OP_MOD) {
        if (UNLIKELY(n2 == 0)) prev23_stuck(c.m, EX5, e.node, "≠ 0", "0 ≠ 0", "division by zero");
        TELL(c, divisor, n2);
    }
    if (holds(e, ON_CHARS)) return conclude(c, EX5, operate(op_of(e), (uint8_t)n1, (uint8_t)n2));
    return conclude(c, EX5, operate(op_of(e), n1, n2));
}

/*  ⟦e⟧ADDR(M) = a, M′
 *  ─────────────────── EX6-address
 *  ⟦^e⟧EXPR(M) = a, M′  */
RULE Word ex6_address(Context c, Phrase e) {
    begin(c, EX6_ADDRESS, e);
    return conclude(c, EX6_ADDRESS, premise(c, PART(e, operand)));
}

/*  ⟦e⟧EXPR(M) = a, M′     a ∈ dom M′
 *  ───────────────────────────────── EX6
 *  ⟦e^⟧EXPR(M) = M′[a], M′  */
RULE Word ex6(Context c, Phrase e) {
    begin(c, EX6, e);
    return conclude(c, EX6, load(c, EX6, e, premise(c, PART(e, operand))));
}

/*  M′ is M with sizeof(t) fresh bytes at a
 *  ─────────────────────────────────────── EX7
 *  ⟦new(t)⟧EXPR(M) = a, M′  */
RULE Word ex7(Context c, Phrase e) {
    begin(c, EX7, e);
    return conclude(c, EX7, prev23_allocate(c.m, e.node, (size_t)e.node->type->element->size));
}

/*  ⟦e⟧EXPR(M) = a, M′     under --strict, a is not deleted yet
 *  M″ is M′, less the block at a under --strict
 *  ─────────────────────────────────────────────────────────── EX8
 *  ⟦del(e)⟧EXPR(M) = undef, M″  */
RULE Word ex8(Context c, Phrase e) {
    begin(c, EX8, e);
    Word a = premise(c, PART(e, operand));
    if (is_strict(c)) prev23_delete(c.m, e.node, a);
    return conclude(c, EX8, UNDEF);
}

/*  a ∈ dom M, where addr(x) is a
 *  ───────────────────────────── EX9
 *  ⟦x⟧EXPR(M) = M[a], M  */
RULE Word ex9(Context c, Phrase x) {
    begin(c, EX9, x);
    Word slot = *slot_of(c, x);
    return conclude(c, EX9, is_in_block(x) ? load(c, EX9, x, slot) : slot);
}

/*  ⟦e₁[e₂]⟧ADDR(M) = a, M′     a ∈ dom M′
 *  ────────────────────────────────────── EX10
 *  ⟦e₁[e₂]⟧EXPR(M) = M′[a], M′  */
RULE Word ex10(Context c, Phrase e) {
    begin(c, EX10, e);
    return conclude(c, EX10, load(c, EX10, e, a3(c, e)));
}

/*  ⟦e.x⟧ADDR(M) = a, M′     a ∈ dom M′
 *  ─────────────────────────────────── EX11
 *  ⟦e.x⟧EXPR(M) = M′[a], M′  */
RULE Word ex11(Context c, Phrase e) {
    begin(c, EX11, e);
    return conclude(c, EX11, load(c, EX11, e, a4(c, e)));
}

/* Gives the callee's frame, which starts with the arguments. */
INLINE Word *argument_premises(Context c, Phrase e) {
    Word *frame = c.frame + e.node->slot;
    if (item_count(e) == 0) return frame;
    uint32_t last = item_count(e) - 1;
    for (uint32_t i = 0; i < last; i++) frame[i] = premise_at(c, 1, item(e, i));
    frame[last] = premise_at(c, 1, last_item(e));
    return frame;
}

/*  ⟦e₁⟧EXPR(M) = n₁, M₁  …  ⟦eₖ⟧EXPR(Mₖ₋₁) = nₖ, Mₖ
 *  M′ is Mₖ with fresh blocks for the parameters, holding n₁ … nₖ
 *  ⟦body of f⟧STMT(M′) = n, M″     M‴ is M″ less those blocks
 *  ────────────────────────────────────────────────────────────── EX12
 *  ⟦f(e₁, …, eₖ)⟧EXPR(M) = n, M‴  */
RULE Word ex12(Context c, Phrase e) {
    begin(c, EX12, e);
    Machine *m = c.m;
    const Node *f = e.node->declaration;
    Context inner = {m, argument_premises(c, e)};
    count_step(c, e);
    m->calls_left--;
    check_stack(inner, e);
    Call call = {m->call, e.node};
    m->call = &call;
    bool is_lent = holds(e, IS_LENT);
    Word *hidden = is_lent ? m->display[f->level] : NULL;
    if (is_lent) m->display[f->level] = inner.frame;
    TELL(c, call, f);
    if (is_in_block(e)) open_blocks(inner, f);

    Word n = premise_at(inner, 2, phrase(f->body));

    if (is_in_block(e)) close_blocks(inner, f);
    TELL(c, return, f);
    if (is_lent) m->display[f->level] = hidden;
    m->call = call.caller;
    m->calls_left++;
    return conclude(c, EX12, n);
}

/*  ⟦e₁⟧EXPR(M) = n₁, M₁  …  ⟦eₖ⟧EXPR(Mₖ₋₁) = nₖ, Mₖ
 *  the host has f, and f(n₁, …, nₖ) gives n
 *  ──────────────────────────────────────────────── EX12-external
 *  ⟦f(e₁, …, eₖ)⟧EXPR(M) = n, Mₖ  */
RULE Word ex12_external(Context c, Phrase e) {
    begin(c, EX12_EXTERNAL, e);
    return conclude(c, EX12_EXTERNAL, prev23_call_external(c.m, e.node, argument_premises(c, e)));
}

/*  ⟦e⟧EXPR(M) = n, M′
 *  ──────────────────── EX13
 *  ⟦(e)⟧EXPR(M) = n, M′  */
RULE Word ex13(Context c, Phrase e) {
    begin(c, EX13, e);
    return conclude(c, EX13, premise(c, PART(e, operand)));
}

/*  ⟦e⟧EXPR(M) = n, M′     t does not describe char
 *  ─────────────────────────────────────────────── EX14
 *  ⟦(e : t)⟧EXPR(M) = n, M′  */
RULE Word ex14(Context c, Phrase e) {
    begin(c, EX14, e);
    return conclude(c, EX14, premise(c, PART(e, operand)));
}

/*  ⟦e⟧EXPR(M) = n, M′     t describes char
 *  ─────────────────────────────────────── EX15
 *  ⟦(e : t)⟧EXPR(M) = n mod 256, M′  */
RULE Word ex15(Context c, Phrase e) {
    begin(c, EX15, e);
    return conclude(c, EX15, (uint8_t)premise(c, PART(e, operand)));
}
