/* A checked program: the tree, and what each of its names means. */
#pragma once

#include "parser/tree/tree.h"
#include "semantics/program.h"
#include "support/prelude.h"
#include "support/text.h"

typedef enum {
    SYMBOL_UNKNOWN, /* a callee that nothing defines */
    SYMBOL_LOCAL,   /* a parameter too */
    SYMBOL_GLOBAL,
    SYMBOL_FUNCTION,
    SYMBOL_LIBRARY,
} SymbolKind;

typedef struct Symbol Symbol;
typedef struct Symbols {
    Symbol **at;
    uint32_t count, capacity;
} Symbols;

/* One for each declaration, so a name declared again is another Symbol. */
struct Symbol {
    SymbolKind kind;
    const Name *name;
    Node *declaration; /* a CDECL or CFUN; NULL for what is predefined or unknown */
    SiteId site;       /* of the declaration */
    uint32_t index;    /* a function's in Program.functions, a library function's in the Prelude */
    bool has_address;  /* a variable that & is applied to */

    /* From frame layout (see frames.h). */
    uint32_t slot;       /* of a variable, in its frame or among the globals */
    uint32_t frame_size; /* of a function, in slots */
    Symbols cells;       /* a function's variables that have an address */
};

static inline bool symbol_is_variable(const Symbol *symbol) {
    return symbol->kind == SYMBOL_LOCAL || symbol->kind == SYMBOL_GLOBAL;
}

static inline bool symbol_is_function(const Symbol *symbol) {
    return symbol->kind == SYMBOL_FUNCTION || symbol->kind == SYMBOL_LIBRARY;
}

typedef struct {
    PmcProgram base;
    PmcDialect dialect;
    /* Set if a compiler of any dialect must refuse the program: a syntax error or a static one.
     * Not set for what is only outside the dialect, C that ±C lacks, or past a limit of ours. */
    bool is_invalid_everywhere;
    bool has_foreign_c; /* it uses C that ±C lacks */
    /* The first construct that is in the dialect, but that its real compilers are known to read
     * wrongly, such as a << b + c in pmc. The message is NULL if there is none. */
    Diagnostic pitfall;

    /* The rest can be trusted only if there are no errors. */
    Node *root; /* a PROGRAM; for a snippet, it holds one CFUN whose body is the snippet */
    Symbol *main;
    bool is_snippet;
    bool ends_with_value; /* the snippet's last statement is a CEXPR that had no semicolon */
    Symbols functions;
    Symbols globals;               /* the standard streams first */
    const Name *assertion_failure; /* the exception that assert throws */
    Nodes strings;                 /* every STRING node */
    LIST(Site) sites;              /* by SiteId; the first stands for SITE_NONE */

    /* From frame layout. */
    uint32_t global_slots;
    uint32_t largest_frame;
} Program;

/* For a program that is known to be in ±C. It may be NULL. */
static inline Program *program_of(const PmcProgram *base) { return (Program *)base; }

static inline bool dialect_is_cmm(PmcDialect dialect) {
    return dialect == PMC_DIALECT_CMM || dialect == PMC_DIALECT_CMM_EXC;
}

/* A snippet that defines no function of its own is just a block. Any other is a whole program. */
static inline bool program_is_bare_snippet(const Program *program) {
    return program->is_snippet && program->root->items.count == 1;
}

/* What the user wrote. */
static inline const Node *program_shown_tree(const Program *program) {
    return program_is_bare_snippet(program) ? program->main->declaration->body : program->root;
}

/* Reads, parses, resolves and checks. pmc_load says when it gives NULL. */
Program *program_load(const PmcSource *source, const Prelude *prelude);
/* Only preprocesses, and writes the result as `cc -E` does. The program has just diagnostics. */
PmcProgram *program_expand(const PmcSource *source, Text *out);
/* For a tree built by hand: make an empty program, build a PROGRAM node with its `arena` and
 * `names`, then have it resolved, checked and laid out. Errors go to its diagnostics. */
Program *program_new(PmcDialect dialect);
void program_adopt(Program *program, Node *root, const Prelude *prelude);
void program_free(Program *program);
