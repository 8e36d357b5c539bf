/* `premise` and `conclude`: the seam along which one text of the rules becomes three builds.
 *
 * The file that includes the rules first defines BUILD as one of these. */
#pragma once

#define FAST_BUILD 1   /* the default mode */
#define STRICT_BUILD 2 /* --strict: values carry their shadows */
#define TRACED_BUILD 3 /* either mode, reporting each step to the tracer */

#include "eval/builds/phrase.h"
#include "eval/trace/trace.h"

#define TRACED (BUILD == TRACED_BUILD)

INLINE bool is_strict(const Machine *m) {
    return TRACED ? m->runtime.memory.strict : BUILD == STRICT_BUILD;
}

#if TRACED
#define RULE static

static Outcome judge(Machine *m, Phrase p, Outcome in);

/* ρ, μ, χ, v ⊢ p ⇒ …, where `in` is χ, v. */
static Outcome premise(Machine *m, Phrase p, Outcome in) {
    trace_enter(m, p.node, in);
    return judge(m, p, in);
}
#else
#define RULE INLINE

/* An Outcome, as an instance returns it. With no shadow to pack, the flag has its own register. */
#if BUILD == FAST_BUILD
typedef struct {
    Word v;
    uint64_t flag;
} Returned;
INLINE Returned returned(Outcome out) { return (Returned){out.v, out.flag}; }
INLINE Outcome received(Returned out) {
    if (out.flag > UINT32_MAX) UNREACHABLE();
    return (Outcome){out.v, (Flag)out.flag, DEFINED};
}
#else
typedef Outcome Returned;
INLINE Returned returned(Outcome out) { return out; }
INLINE Outcome received(Returned out) { return out; }
#endif

typedef Returned Instance(Machine *m, const Node *node);

/* The χ rules add up to a lemma: a raised flag passes through any phrase and changes nothing.
 * The traced build derives that each time; the others take it as proved. */
INLINE Outcome premise(Machine *m, Phrase p, Outcome in) {
    if (raised(in)) return in;
    AnyInstance instance =
        p.shape && p.shape->instance ? p.shape->instance : specialised(p.node)->instance;
    return received(((Instance *)instance)(m, p.node));
}
#endif

/* By the same lemma, may the rest of a list be left out? */
INLINE bool is_settled(Outcome out) { return !TRACED && raised(out); }

INLINE Outcome conclude(Machine *m, Rule rule, Outcome out) {
    if (TRACED) trace_conclude(m, rule, out);
    return out;
}

/* The premises so far have settled that this is the rule being tried. */
INLINE void turn_to(Machine *m, Rule rule) {
    if (TRACED) trace_narrow(m, rule);
}

/* A rule's last premise, which gives its conclusion. */
INLINE Outcome conclude_by(Machine *m, Rule rule, Phrase p, Outcome in) {
    turn_to(m, rule);
    return conclude(m, rule, premise(m, p, in));
}

/* Premises fill their rule's in order, unless this says which the next one fills, from 1. It is for
 * the rules in which one line stands for many premises. */
INLINE void aim_at(Machine *m, uint32_t number) {
    if (TRACED) trace_aim_at(m, number);
}

/* Says what a metavariable of the rule stands for, and gives that. */
INLINE Outcome named(Machine *m, const char *metavariable, Outcome word) {
    if (TRACED) trace_mean(m, metavariable, word);
    return word;
}

/* For a rule whose last premise is the rest of its own loop or list, after `done` items, and whose
 * conclusion is that premise's. The C function then iterates, where the rule recurses. */
INLINE Outcome hand_over(Machine *m, Rule rule, Phrase p, uint32_t done, Outcome in) {
    if (TRACED) trace_hand_over(m, rule, p.node, done, in);
    return in;
}

/* The same value under another flag. */
INLINE Outcome flagged(const Machine *m, Flag flag, Outcome out) {
    return (Outcome){out.v, flag, is_strict(m) ? out.shadow : DEFINED};
}

/* Counts a step, which is a call or a turn of a loop. Now and then, that lets a signal handler or
 * another thread run. Gives `in`, or an exception that a handler threw. */
INLINE Outcome count_step(Machine *m, Rule rule, const Node *node, Outcome in) {
    return UNLIKELY(--m->fuel < 0) ? machine_poll(m, rule, node, in) : in;
}
