/* Clauses as trees. They are ±C, so our own parser reads them. */
#pragma once

#include "tools/oracle/pmc/rewrite/clause.h"

/* A clause with one operator in place of @. */
typedef struct {
    const Clause *clause;
    const Node *from, *to; /* NULL where the clause has none */
} Pattern;

typedef struct {
    const Clause *clauses;
    Program *program; /* owns the trees */
    LIST(Pattern) list;
} Patterns;

/* Each rewriting is read when first needed, and kept for the life of the process. */
const Patterns *patterns_of(const Rewriting rewriting);
