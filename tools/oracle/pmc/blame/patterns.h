/* The clauses of the hypotheses as trees. They are ±C, so our own parser reads them. */
#pragma once

#include "tools/oracle/pmc/blame/hypothesis.h"

/* A clause with one operator in place of @. */
typedef struct {
    const Clause *clause;
    const Node *from, *to; /* NULL where the clause has none */
} Pattern;

typedef struct {
    Program *program; /* owns the trees */
    LIST(Pattern) list;
} Patterns;

/* Each hypothesis is read when first needed. Start with `PatternCache cache = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    Patterns *by_index;
} PatternCache;

const Patterns *patterns_of(PatternCache *cache, const Hypothesis *hypothesis);
void patterns_free(PatternCache *cache);
