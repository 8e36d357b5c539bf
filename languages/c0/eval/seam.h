/* How a rule takes a transition: the seam along which one text of the rules becomes two builds.
 * The file that includes the rules first defines TRACED as true or false.
 *
 * The machine is deterministic, so a rule evaluates a part by calling for it, and the C stack is K.
 * Each function here marks the transition that the machine takes at that point. */
#pragma once

#include "languages/c0/eval/endings.h"
#include "languages/c0/eval/shape.h"
#include "languages/c0/eval/trace/trace.h"

/* Inlining would make a derivation's frames large, and a sanitizer's build take minutes. */
#if TRACED || UNDER_ASAN || !defined(__OPTIMIZE__)
#define RULE static NOINLINE
#else
#define RULE INLINE
#endif

#if TRACED
static Val judge(Machine *m, const Node *node, Val *eta);
#else
INLINE Val judge(Machine *m, const Node *node, Val *eta) { return node->run(m, node, eta); }
#endif

/* … ⟶ part ▷ (frame, K), where the frame is the node with a hole for that part. */
INLINE void push(Machine *m, Rule rule, const Node *node, uint32_t hole) {
    if (TRACED) c0_trace_push(m, rule, node, hole);
}

/* The part has become v, and the next transition takes the frame off. */
INLINE Val pop(Machine *m, Val v) {
    if (TRACED) c0_trace_pop(m);
    return v;
}

/* … ⟶ v ▷ K, where v is the value of e. */
INLINE Val give(Machine *m, Rule rule, const Node *e, Val v) {
    if (TRACED) c0_trace_give(m, rule, e, v);
    return v;
}

/* … ⟶ node ▷ K, or node ▶ K. */
INLINE void go(Machine *m, Rule rule, const Node *node) {
    if (TRACED) c0_trace_go(m, rule, node);
}

INLINE Val become(Machine *m, Val *eta, Rule rule, const Node *node) {
    go(m, rule, node);
    return judge(m, node, eta);
}

/* A plain run has had its `seq`, `nop`, `decl`, `assign-op` and `for` taken beforehand, since they
 * need no value. There each statement knows the next, and an `if` or a loop its arms. */
INLINE Val run_arm(Machine *m, const Node *s, Val *eta, uint32_t part) {
    return judge(m, TRACED ? s->parts[part] : s->arms[part - 1], eta);
}

INLINE Val run_body(Machine *m, const Function *function, Val *eta) {
    return judge(m, TRACED ? function->body : function->entry, eta);
}

INLINE Val go_on(Machine *m, const Node *s, Val *eta) {
    return TRACED || !s->next ? GOES_ON : judge(m, s->next, eta);
}

/* … ⟶ nop ▶ K, where s is what has been done. */
INLINE Val finish(Machine *m, const Node *s, Val *eta, Rule rule) {
    if (TRACED) c0_trace_go(m, rule, NULL);
    return go_on(m, s, eta);
}

/* Counts a step of the budget, which is a call or a turn of a loop. */
INLINE void count_step(Machine *m, const Node *node, const Val *eta) {
    if (UNLIKELY(--m->steps_left < 0)) c0_renew_steps(m, node, eta);
}

/* Between two tail calls that the compiler would merge into one, with a conditional move. The
 * processor foresees a branch sooner than it does the target of that call. */
#define KEEP_BRANCH() __asm__ volatile("")
