/* Macros, and the table that says which name stands for which. */
#pragma once

#include "lexer/preprocessor/preprocessor.h"

/* A piece of a macro's body. The operators # and ## are flags on their right operands. */
typedef struct {
    Lexeme lexeme;
    uint32_t parameter; /* its position from 1, or 0 for plain text */
    bool is_quoted;     /* after # */
    bool is_pasted;     /* after ## */
} Part;

/* The Expansions that were recorded for a macro's parts, one each from `first`. */
typedef struct {
    uint32_t first;
    uint32_t outer; /* the Expansion that the macro's name came from */
} Trail;

typedef struct Macro {
    Lexeme name;
    bool takes_arguments;
    bool is_variadic; /* the last parameter takes all the remaining arguments */
    Lexemes parameters;
    LIST(Part) body;
    /* In place of a body, for a predefined macro: gives the spelling of its one token. */
    const char *(*compute)(Preprocessor *pp, Span use);

    bool is_expanding;
    Trail direct_trail, latest_trail;
} Macro;

static inline Macro *macro_named(const Preprocessor *pp, Lexeme lexeme) {
    uint32_t id = lexeme.spelling->id;
    return id < pp->meanings.count ? pp->meanings.at[id].macro : NULL;
}

/* The name's entry in the table, which the next call may move. */
static inline Meaning *macro_meaning(Preprocessor *pp, const Name *name) {
    while (pp->meanings.count <= name->id) LIST_PUSH_LARGE(&pp->arena, &pp->meanings, (Meaning){0});
    return &pp->meanings.at[name->id];
}
