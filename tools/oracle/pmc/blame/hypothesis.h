/* The mistakes that we know how to recognise.
 *
 * A hypothesis is a small change to a rule. It is written as a rewriting of programs, so that the
 * one evaluator can run it: a compiler that reads `a - b` from left to right behaves as the true
 * semantics does on `(t = a, u = b, t - u)`. A hypothesis with no rewriting is a symptom: it only
 * names a construct that compilers get wrong in ways that cannot be predicted. */
#pragma once

#include "parser/program.h"

/* A node, and the way to it from the root. */
typedef struct Spot {
    Node *node;
    const struct Spot *parent;
    const Program *program;
} Spot;

typedef struct Rewriter Rewriter;

typedef bool Guard(const Spot *spot);
/* The node's subtrees are already rewritten, and it may be changed in place. */
typedef Node *Change(Rewriter *rewriter, Node *node);

/* `from` and `to` are ±C, with these names and the macros of patterns.c:
 *     A B C   any expression                 S; T;          any statement
 *     K       a constant                     catch (_) H;   all the handlers of a try
 *     X       the name of a variable         @              each of `operators` in turn
 *     t u w   fresh variables, at first 0    mark           one more, shared within a function */
typedef struct {
    const char *from, *to; /* with no `from`, A or S is the very node that `when` accepts */
    const char *operators;
    Guard *when;
    Change *change; /* in place of `to` */
} Clause;

enum { MAX_CLAUSES = 4 };

/* The faults that a symptom may explain. */
typedef enum { SHOWS_IN_RUN, SHOWS_IN_BUILD, SHOWS_AS_CRASH, SHOWS_WHEN_UNCAUGHT } Showing;

typedef struct {
    const char *id;
    const char *sentence; /* goes on from "the compiler" */
    const char *rules;    /* ids, parted by spaces; NULL for the rules of the rewritten nodes */
    Clause clauses[MAX_CLAUSES]; /* at each node, the first that fits is used */
    const char *witness;         /* a program that this mistake, and hardly another, alters */
    const char *control;         /* like the witness, but not open to the mistake; or NULL */
    const char *family;          /* shared by those that one slip in a compiler gives together */
    Showing shows;
} Hypothesis;

/* A general hypothesis comes before its special cases, and those about the order of evaluation
 * come first, since the others can still be applied after them. */
size_t hypothesis_count(void);
const Hypothesis *hypothesis_at(size_t index);
size_t hypothesis_index(const Hypothesis *hypothesis);
/* NULL if there is none. */
const Hypothesis *hypothesis_with_id(const char *id);

/* Is it the same one, or one of the same family? False for NULL. */
bool hypothesis_is_akin(const Hypothesis *a, const Hypothesis *b);

static inline bool hypothesis_is_symptom(const Hypothesis *hypothesis) {
    return !hypothesis->clauses[0].to && !hypothesis->clauses[0].change;
}
