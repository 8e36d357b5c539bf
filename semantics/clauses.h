/* The lines of a rule, with their metavariables: what it takes to lay a rule over a node. */
#pragma once

#include "semantics/calculus.h"
#include "support/list.h"

/* Plain text and metavariables in turn, so that the metavariables are at the odd indices. */
typedef LIST(const char *) Formula;

/* One of the things after a judgement's arrow. The last ones match the values of a side. */
typedef struct {
    Formula formula;
    const Sort *sort; /* that it asks for, or NULL */
} Result;

typedef struct {
    const char *text; /* three lines, if it stands for any number of premises */
    bool is_premise;
    LIST(Result) results; /* of a premise; of the last, if there are many */
    Formula defined;      /* the `k` of a side condition `k = …` that gives k its meaning */
    Formula formula;      /* the rest of a side condition */
    bool is_by_cases;     /* that definition has an `if` */
} Clause;

typedef LIST(Clause) Clauses;

Clauses clauses_above(Arena *arena, const Calculus *calculus, const GeneralRule *rule);
Clause clause_below(Arena *arena, const Calculus *calculus, const GeneralRule *rule);
/* The index of the first side condition that has these words in it, or -1. */
int clauses_find(Clauses clauses, const char *quotation);
