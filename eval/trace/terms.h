/* ±C's tree, described as Terms. */
#pragma once

#include "eval/rule_table.h"
#include "parser/program.h"
#include "semantics/terms.h"

/* A term, and how its judgements start. */
typedef struct {
    Term term;
    Rule tried; /* until its premises say more */
    bool is_axiom;
} TracedTerm;

typedef struct {
    TermTable *table;
    Arena *arena;
    Symbols predefined;        /* the streams and library functions that the program mentions */
    const char *function;      /* that is being described */
    struct TermEntry *entries; /* by node */
} Terms;

/* Describes the whole program. */
void terms_init(Terms *terms, TermTable *table);
const TracedTerm *terms_of(Terms *terms, const Node *node);
/* A list without its first `done` items or, of a loop, the loop that tests first. */
const TracedTerm *terms_rest(Terms *terms, const Node *node, uint32_t done);
/* OP2(op, CST u, CST v), the last premise of an op=. */
const TracedTerm *terms_operation(Terms *terms, const Node *opset);
/* A call whose arguments are already values. `function` is NULL for one of the library's. */
const TracedTerm *terms_application(Terms *terms, const char *name, const Symbol *function);

/* A Term is the first member of its TracedTerm. */
static inline const TracedTerm *terms_traced(const Term *term) { return (const TracedTerm *)term; }
