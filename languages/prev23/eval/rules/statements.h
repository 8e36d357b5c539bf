/* §3.5 Statements. Where two rules share a first premise, judgement.h derives it and chooses. */
#pragma once

#include "languages/prev23/eval/rules/expressions.h"

/*  ⟦e⟧EXPR(M) = n, M′
 *  ────────────────── ST1
 *  ⟦e⟧STMT(M) = n, M′  */
RULE Word st1(Context c, Phrase s) {
    begin(c, ST1, s);
    return conclude(c, ST1, premise(c, PART(s, operand)));
}

/*  ⟦e₁⟧ADDR(M) = a, M′     ⟦e₂⟧EXPR(M′) = n, M″     a ∈ dom M″
 *  ─────────────────────────────────────────────────────────── ST2
 *  ⟦e₁ = e₂⟧STMT(M) = undef, M″[a ↦ n]  */
RULE Word st2(Context c, Phrase s) {
    begin(c, ST2, s);
    Word a = premise(c, PART(s, left));
    Word n = premise(c, PART(s, right));
    if (is_in_block(s))
        store(c, ST2, PART(s, left), a, n);
    else
        *slot_of(c, PART(s, left)) = n;
    return conclude(c, ST2, UNDEF);
}

/*  ⟦e⟧EXPR(M) = true, M′     ⟦s₁⟧STMT(M′) = n, M″
 *  ────────────────────────────────────────────── ST3
 *  ⟦if e then s₁ else s₂⟧STMT(M) = undef, M″  */
RULE Word st3(Context c, Phrase s) {
    premise(c, PART(s, then));
    return conclude(c, ST3, UNDEF);
}

/*  ⟦e⟧EXPR(M) = true, M′     ⟦s⟧STMT(M′) = n, M″
 *  ───────────────────────────────────────────── ST3-then
 *  ⟦if e then s⟧STMT(M) = undef, M″  */
RULE Word st3_then(Context c, Phrase s) {
    premise(c, PART(s, then));
    return conclude(c, ST3_THEN, UNDEF);
}

/*  ⟦e⟧EXPR(M) = false, M′     ⟦s₂⟧STMT(M′) = n, M″
 *  ─────────────────────────────────────────────── ST4
 *  ⟦if e then s₁ else s₂⟧STMT(M) = undef, M″  */
RULE Word st4(Context c, Phrase s) {
    TELL(c, narrow, ST4);
    premise(c, PART(s, otherwise));
    return conclude(c, ST4, UNDEF);
}

/*  ⟦e⟧EXPR(M) = false, M′
 *  ──────────────────────────────── ST4-then
 *  ⟦if e then s⟧STMT(M) = undef, M′  */
RULE Word st4_then(Context c) { return conclude(c, ST4_THEN, UNDEF); }

/*  ⟦e⟧EXPR(M) = true, M′     ⟦s⟧STMT(M′) = n, M″     ⟦while e do s⟧STMT(M″) = undef, M‴
 *  ──────────────────────────────────────────────────────────────────────────────── ST5
 *  ⟦while e do s⟧STMT(M) = undef, M‴  */
RULE void st5(Context c, Phrase s) {
    count_step(c, s);
    premise(c, PART(s, then));
    TELL(c, hand_over, ST5); /* C iterates where the rule recurses */
}

/*  ⟦e⟧EXPR(M) = false, M′
 *  ───────────────────────────────── ST6
 *  ⟦while e do s⟧STMT(M) = undef, M′  */
RULE Word st6(Context c) { return conclude(c, ST6, UNDEF); }

/*  M′ is M with fresh blocks for the variables of d     ⟦s⟧STMT(M′) = n, M″
 *  M‴ is M″ less those blocks
 *  ──────────────────────────────────────────────────────────────────────── ST7
 *  ⟦let d in s⟧STMT(M) = n, M‴  */
RULE Word st7(Context c, Phrase s) {
    begin(c, ST7, s);
    open_variables(c, s);
    Word n = premise(c, PART(s, body));
    if (is_in_block(s)) close_blocks(c, s.node);
    return conclude(c, ST7, n);
}

/*  ⟦s₁⟧STMT(M) = n₁, M₁  …  ⟦sₖ⟧STMT(Mₖ₋₁) = nₖ, Mₖ
 *  ──────────────────────────────────────────────── ST8
 *  ⟦{s₁; …; sₖ}⟧STMT(M) = nₖ, Mₖ  */
RULE Word st8(Context c, Phrase s) {
    begin(c, ST8, s);
    uint32_t last = item_count(s) - 1;
    for (uint32_t i = 0; i < last; i++) premise_at(c, 1, item(s, i));
    return conclude(c, ST8, premise_at(c, 1, last_item(s)));
}

/*  M′ is M with fresh blocks for the variables of d     ⟦main(0, …, 0)⟧EXPR(M′) = n, M″
 *  ──────────────────────────────────────────────────────────────────────────────── ST-program
 *  ⟦d⟧STMT(M) = n, M″  */
RULE Word st_program(Context c, Phrase p) {
    begin(c, ST_PROGRAM, p);
    check_stack(c, p);
    open_variables(c, p);
    return conclude(c, ST_PROGRAM, premise(c, PART(p, body)));
}
