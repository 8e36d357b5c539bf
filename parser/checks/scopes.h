/* What each name means at one point of a walk through the program. */
#pragma once

#include "parser/program.h"

typedef struct {
    Symbol *declared;                /* the innermost declaration, which hides the rest */
    const PreludeConstant *constant; /* predefined */
    const PreludeFunction *library;
    Symbol *external; /* for the library function or an unknown one, once it is used */
    bool is_function; /* the program has a function of this name, hidden or not */
} Meaning;

typedef struct {
    Meaning *meaning;
    Symbol *hidden;
} Hiding;

typedef struct {
    Program *program;
    const Prelude *prelude;
    Meaning *meanings; /* by Name.id */
    uint32_t name_count;
    LIST(Hiding) hidings; /* one for each declaration in scope */
} Scopes;

/* Starts with what is predefined. It knows only the names that the program has by now. */
Scopes scopes_new(Program *program, const Prelude *prelude);

static inline Meaning *scopes_meaning(const Scopes *scopes, const Name *name) {
    return &scopes->meanings[name->id];
}

/* Never NULL: a name that is a constant, or nothing, gets a SYMBOL_UNKNOWN. */
Symbol *scopes_find(Scopes *scopes, const Name *name);
/* Gives a CDECL or a CFUN a fresh Symbol, and brings that into scope. */
Symbol *scopes_declare(Scopes *scopes, Node *declaration, SymbolKind kind);

/* Closing ends the declarations made since the opening that gave `mark`. */
static inline uint32_t scopes_open(const Scopes *scopes) { return scopes->hidings.count; }
void scopes_close(Scopes *scopes, uint32_t mark);

/* "; did you mean 'x'?" for a visible name that is spelt nearly so, else "". */
const char *scopes_suggest(const Scopes *scopes, const Name *name);

SiteId scopes_add_site(Scopes *scopes, Span span, const Name *name);
/* Gives a STRING its site, and lists it in the program. */
void scopes_add_string(Scopes *scopes, Node *string);
