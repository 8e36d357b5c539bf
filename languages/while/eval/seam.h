/* How a rule derives a premise and concludes: the seam along which one text of the rules becomes
 * two builds. The file that includes the rules first defines TRACED as true or false. */
#pragma once

#include "languages/while/eval/endings.h"
#include "languages/while/eval/trace/trace.h"

/* Inlining gains a derivation nothing, and would make its frames large. */
#if TRACED
#define RULE static
#else
#define RULE INLINE
#endif

/* By the rules for the node's kind; see judgement.h. */
static Result (*const JUDGES[NODE_KIND_COUNT])(Machine *m, const Node *node);

/* A judgement about a term of the source begins. Its caller goes on to the rules for that term. */
INLINE void begin(Machine *m, const Node *node) {
    if (TRACED) while_trace_enter(m, (Input){node, .stage = WHOLE});
}

/* The same for an extended term, which takes the result r of the premise before it. */
INLINE Input extend(Machine *m, Stage stage, const Node *node, Val early, Result r) {
    Input input = {node, stage, r, early};
    if (TRACED) while_trace_enter(m, input);
    return input;
}

/* H, He, ℓe, ℓc, t ⇓ r */
INLINE Result premise(Machine *m, const Node *t) {
    begin(m, t);
    return JUDGES[t->kind](m, t);
}

INLINE Result conclude(Machine *m, Rule rule, Result r) {
    if (TRACED) while_trace_conclude(m, rule, r);
    return r;
}

/* A rule's only premise, which gives its conclusion. */
INLINE Result conclude_by(Machine *m, Rule rule, const Node *t) {
    if (TRACED) while_trace_narrow(m, rule);
    return conclude(m, rule, premise(m, t));
}

/* For a rule whose last premise, which comes next, is the rest of its own loop or sequence. */
INLINE void hand_over(Machine *m, Rule rule) {
    if (TRACED) while_trace_hand_over(m, rule);
}

/* That rest, once it is a whole loop or sequence again. C iterates where the rules recurse: this
 * gives AGAIN, and the loop in judgement.h applies the rule. */
INLINE Result go_on(Machine *m, const Node *rest) {
    begin(m, rest);
    return (Result){NO_VALUE, AGAIN};
}

/* Counts a step, which is a call or a turn of a loop. */
INLINE void count_step(Machine *m, const Node *node) {
    if (UNLIKELY(m->steps_left-- == 0)) while_out_of_steps(m, node);
}
