/* The static semantics. It also gives each expression its type, and each variable its slot.
 * check_program.c has the top level, and the other two files what their names say. */
#pragma once

#include "languages/c0/parser/tree.h"

void c0_check(Program *program);

typedef struct Variable {
    Declarator declared;
    uint32_t slot;
    bool is_assigned;
    /* The latest `if` or loop that assigns it on some paths only, and the arm that does not. */
    const Node *lost_in, *bare_arm;
    struct Variable *hidden; /* by this one, which has had its error */
} Variable;

typedef struct {
    Program *program;
    Arena *arena;
    struct FieldEntry *fields; /* of all the structs, in a hash table */
    const Function *function;  /* whose body this is */
    LIST(Variable *) scope;    /* by slot */
    uint32_t gathered;         /* slots past those, for the calls whose arguments are in hand */

    /* A variable is assigned if it says so itself, or a `return` has come since it was declared. */
    LIST(Variable *) assigned; /* in order, so that a branch can be undone */
    uint32_t returned;         /* that holds of the slots below this one */
} Checker;

#define REFUSE(checker, ...) diagnostics_error(&(checker)->program->base.diagnostics, __VA_ARGS__)
#define NOTE(checker, ...) diagnostics_note(&(checker)->program->base.diagnostics, __VA_ARGS__)
#define NAME(checker, name) c0_short_name((checker)->arena, name)
#define TYPE(checker, type) c0_type_name((checker)->arena, type)

static inline Type *basic(const Checker *checker, TypeKind kind) {
    return &checker->program->types[kind];
}

/* NULL if the type has no such field. */
const Declarator *c0_find_field(const Checker *checker, const Type *structure, const Name *name);
/* Refuses void and structs, and then gives TYPE_WRONG. `what` is such as "a variable". */
Type *c0_require_small(Checker *checker, Type *type, Span span, const char *what);
/* Refuses a struct that is not defined so far. `use` is such as "allocated". */
bool c0_require_defined(Checker *checker, const Type *type, Span span, const char *use);

Type *c0_check_expression(Checker *checker, Node *e);
/* `what` is such as "a condition". */
void c0_check_against(Checker *checker, Node *e, const Type *wanted, const char *what);
/* The type of what an address leads to. `use` is the node that reads or writes there. */
Type *c0_check_address(Checker *checker, Node *address, Node *use);
/* NULL, after an error, if the node's name is no variable's. */
Variable *c0_resolve_variable(Checker *checker, Node *node);

void c0_check_body(Checker *checker, const Function *function, const Top *definition);
