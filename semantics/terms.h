/* What judgements are about, as an observer sees it. Each term is described once, however often it
 * is judged. */
#pragma once

#include "semantics/language.h"

/* A file that the program was read from. */
typedef struct {
    const char *path;
    const char *text; /* with "\n" line ends */
    size_t length;
} SourceFile;

/* Lines and columns count from 1, ignoring #line. The end is past the last character. */
typedef struct {
    const SourceFile *file; /* NULL for a term that is nowhere */
    uint32_t line, column, end_line, end_column;
} Extent;

/* What the source says, and what the tree has for it. Both are NULL if they say the same. */
typedef struct {
    const char *source; /* "a && b" */
    const char *tree;   /* "EIF(a, b, 0)" */
} Desugaring;

/* All but the first count as statements. */
typedef enum {
    TERM_EXPRESSION,
    TERM_STATEMENT,
    TERM_LOOP,
    TERM_SEQUENCE,    /* of statements */
    TERM_BINDINGS,    /* a list of new variables */
    TERM_DECLARATION, /* at the top level */
    TERM_PROGRAM,
} TermKind;

/* A metavariable of the rules that stands for a name in the term. */
typedef struct {
    const char *metavariable, *name;
} Naming;

enum { MAX_NAMINGS = 2 };

/* Its texts are valid UTF-8, on one line, with no control character. */
typedef struct Term {
    uint32_t id; /* an index into the terms of EVENT_FINISH */
    TermKind kind;
    const char *constructor; /* "OP2" */
    const char *op;          /* "S_ADD", or NULL */
    const char *name;        /* of a variable, callee, field or exception, or NULL */
    const char *form;        /* "OP2(S_ADD, VAR x, CST 1)", shortened if long */
    const char *text;        /* "x + 1", shortened if long */
    const char *function;    /* that holds it, or NULL */
    Extent extent;
    Desugaring sugar;
    bool is_implied; /* the source does not show it at all: the 0 of a && b, a missing else */

    LIST(const GeneralRule *) rules; /* that could conclude it, going by the term alone */
    Naming namings[MAX_NAMINGS];

    /* The rest is for those who check a derivation; docs/derivation-json.md has the details. */
    const char *constant; /* in decimal, or NULL */
    const char *bytes;    /* of a string literal, or NULL */
    size_t byte_count;
    struct {
        const char *key; /* NULL if it has none */
        bool holds;
    } property;
    const struct Term *const *parts; /* one that is absent is NULL */
    const struct Term *const *items;
    uint32_t part_count, item_count;
    const struct Term *whole; /* if this is what remains of that list; or NULL */
} Term;

/* The terms of one run. */
typedef struct {
    Arena *arena;
    const PmcProgram *program;
    SourceFile *files;
    LIST(const Term *) all; /* by id */
    struct {
        uint32_t offset, column;
    } latest; /* so that the columns of a long line are not each counted from its start */
} TermTable;

enum { LONGEST_TERM_TEXT = 72 }; /* in bytes */

void term_table_init(TermTable *table, Arena *arena, const PmcProgram *program);
/* Gives an id to a term that lasts as long as the table. */
void term_table_add(TermTable *table, Term *term);
/* These two are apart so that the places can be asked for in nearly the order of the source. */
void term_table_set_start(TermTable *table, Extent *extent, Span span);
void term_table_set_end(TermTable *table, Extent *extent, Span span);

/* Appends the start of some source, less its comments and layout, in a time that is bounded. */
void term_put_source(Text *text, const Spelling *spelling, const char *source, size_t length);
/* A copy of a text, shortened for a Term. */
const char *term_keep_text(Arena *arena, const Text *text);
