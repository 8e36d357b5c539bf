/* How a rule of running derives a premise, reaches M and concludes: the seam along which one text
 * of the rules becomes two builds. The file that includes the rules first defines CAREFUL. */
#pragma once

#include <string.h>

#include "languages/prev23/eval/phrase.h"
#include "languages/prev23/eval/trace/trace.h"

#if CAREFUL
#define RULE static
#else
#define RULE INLINE
#endif

/* Tells the derivation, if there is one: TELL(c, hand_over, ST5). */
#define TELL(c, what, ...) \
    (CAREFUL && (c).m->is_watched ? prev23_trace_##what((c).m, __VA_ARGS__) : (void)0)

/* The n that the rules for the phrase give: ADDR for a place, else EXPR or STMT. Each build has its
 * own way to those rules. M is changed in place. */
INLINE Word premise(Context c, Phrase p);

/* For a rule in which one line stands for many premises: this one fills the rule's `number`th. */
INLINE Word premise_at(Context c, uint32_t number, Phrase p) {
    TELL(c, aim_at, number);
    return premise(c, p);
}

INLINE void begin(Context c, Rule rule, Phrase p) { TELL(c, enter, rule, p.node); }

INLINE Word conclude(Context c, Rule rule, Word n) {
    TELL(c, conclude, rule, n);
    return n;
}

/* A phrase of type void gives undef, whatever its word. */
enum { UNDEF = 0 };

INLINE bool is_strict(Context c) { return CAREFUL && c.m->memory.strict; }
INLINE bool is_in_block(Phrase p) { return CAREFUL || holds(p, IN_BLOCK); }

INLINE Word *slot_of(Context c, Phrase x) {
    Home home = home_of(x);
    if (home == HOME_LOCAL) return c.frame + x.node->slot;
    return (home == HOME_GLOBAL ? c.m->globals : c.m->display[x.node->level]) + x.node->slot;
}

/* M[a] */
INLINE Word load(Context c, Rule rule, Phrase at, Word a) {
    uint64_t block;
    Word n;
    if (CAREFUL || UNLIKELY(!memory_holds_word(&c.m->memory, a, &block)))
        n = prev23_load(c.m, rule, at.node, a);
    else
        memcpy(&n, c.m->memory.blocks[block].bytes + (uint32_t)a, sizeof n);
    TELL(c, in_domain, a);
    return n;
}

/* M[a ↦ n] */
INLINE void store(Context c, Rule rule, Phrase at, Word a, Word n) {
    uint64_t block;
    if (CAREFUL || UNLIKELY(!memory_holds_word(&c.m->memory, a, &block)))
        prev23_store(c.m, rule, at.node, a, n);
    else
        memcpy(c.m->memory.blocks[block].bytes + (uint32_t)a, &n, sizeof n);
}

/* Gives each variable of a `let`, a function or the program a fresh block. Parameters are in their
 * slots already, and move into theirs. */
NOINLINE static void open_blocks(Context c, const Node *owner) {
    for (uint32_t i = 0; i < owner->variables.count; i++) {
        const Node *x = owner->variables.at[i];
        if (!is_in_block(phrase(x))) continue;
        Word a = prev23_allocate(c.m, x, (size_t)x->type->size);
        if (owner->kind == NODE_FUN) prev23_store(c.m, EX12, x, a, c.frame[x->slot]);
        c.frame[x->slot] = a;
    }
}

NOINLINE static void close_blocks(Context c, const Node *owner) {
    for (uint32_t i = owner->variables.count; i > 0; i--) {
        const Node *x = owner->variables.at[i - 1];
        if (is_in_block(phrase(x))) prev23_release(c.m, x, c.frame[x->slot]);
    }
}

INLINE void open_variables(Context c, Phrase p) {
    for (uint32_t i = 0; i < p.node->variables.count; i++)
        c.frame[p.node->variables.at[i]->slot] = 0;
    if (is_in_block(p)) open_blocks(c, p.node);
}

/* A step is a call or a turn of a loop. */
INLINE void count_step(Context c, Phrase at) {
    if (UNLIKELY(c.m->steps_left-- == 0)) prev23_out_of_steps(c.m, at.node);
}

/* Frames grow up from one end of the stack, and the C stack down from the other. */
INLINE void check_stack(Context c, Phrase at) {
    size_t gap = (size_t)((char *)__builtin_frame_address(0) - (char *)c.frame);
    if (UNLIKELY(c.m->calls_left < 0 || gap < c.m->stack.unpaid))
        prev23_extend_stack(c.m, at.node, gap);
}
