/* The tree, described as the Terms of events.h. Each is made once, however often it is judged. */
#pragma once

#include "eval/events.h"
#include "parser/program.h"

/* A term, and how its judgements start. */
typedef struct {
    Term term;
    Rule tried; /* until its premises say more */
    bool is_axiom;
} Subject;

typedef struct {
    Arena *arena;
    const Program *program;
    SourceFile *files;
    LIST(const Term *) all;  /* by id */
    Symbols predefined;      /* the streams and library functions that the program mentions */
    const char *function;    /* that is being described */
    struct TermEntry *table; /* by node */
    struct {
        uint32_t offset, column;
    } latest; /* so that the columns of a long line are not each counted from its start */
} Terms;

/* Describes the whole program. */
void terms_init(Terms *terms, Arena *arena, const Program *program);
const Subject *terms_of(Terms *terms, const Node *node);
/* A list without its first `done` items or, of a loop, the loop that tests first. */
const Subject *terms_rest(Terms *terms, const Node *node, uint32_t done);
/* OP2(op, CST u, CST v), the last premise of an op=. */
const Subject *terms_operation(Terms *terms, const Node *opset);
/* A call whose arguments are already values. `function` is NULL for one of the library's. */
const Subject *terms_application(Terms *terms, const char *name, const Symbol *function);

/* A Term is the first member of its Subject. */
static inline const Subject *terms_subject(const Term *term) { return (const Subject *)term; }
