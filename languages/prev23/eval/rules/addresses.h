/* §3.5 Addresses. */
#pragma once

#include "languages/prev23/eval/seam.h"

/*  addr("…") is a
 *  ─────────────────── A1
 *  ⟦"…"⟧ADDR(M) = a, M  */
RULE Word a1(Context c, Phrase e) {
    begin(c, A1, e);
    Word a = c.m->strings[e.node->id];
    return conclude(c, A1, a ? a : prev23_make_string(c.m, e.node));
}

/*  addr(x) is a
 *  ───────────────── A2
 *  ⟦x⟧ADDR(M) = a, M  */
RULE Word a2(Context c, Phrase x) {
    begin(c, A2, x);
    return conclude(c, A2, *slot_of(c, x));
}

/*  ⟦e₁⟧ADDR(M) = a, M′     ⟦e₂⟧EXPR(M′) = n, M″     e₁ has the type arr(k × τ)
 *  under --strict, 0 ≤ n < k
 *  ─────────────────────────────────────────────────────────────────────────── A3
 *  ⟦e₁[e₂]⟧ADDR(M) = a + n × sizeof(τ), M″  */
RULE Word a3(Context c, Phrase e) {
    begin(c, A3, e);
    Word a = premise(c, PART(e, base));
    Word n = premise(c, PART(e, index));
    if (is_strict(c) && (n < 0 || n >= actual(e.node->base->type)->length))
        prev23_out_of_bounds(c.m, e.node, n);
    Word size = holds(e, OF_WORDS) ? WORD_BYTES : e.node->type->size;
    TELL(c, element, e.node, n);
    return conclude(c, A3, word_add(a, word_mul(n, size)));
}

/*  ⟦e⟧ADDR(M) = a, M′     addr(x) is the offset of the component
 *  ───────────────────────────────────────────────────────────── A4
 *  ⟦e.x⟧ADDR(M) = a + addr(x), M′  */
RULE Word a4(Context c, Phrase e) {
    begin(c, A4, e);
    Word a = premise(c, PART(e, base));
    TELL(c, offset, e.node);
    return conclude(c, A4, word_add(a, e.node->constant));
}

/*  ⟦e⟧EXPR(M) = a, M′
 *  ─────────────────── A5
 *  ⟦e^⟧ADDR(M) = a, M′  */
RULE Word a5(Context c, Phrase e) {
    begin(c, A5, e);
    return conclude(c, A5, premise(c, PART(e, operand)));
}

/*  ⟦e⟧ADDR(M) = a, M′
 *  ──────────────────── A-paren
 *  ⟦(e)⟧ADDR(M) = a, M′  */
RULE Word a_paren(Context c, Phrase e) {
    begin(c, A_PAREN, e);
    return conclude(c, A_PAREN, premise(c, PART(e, operand)));
}
