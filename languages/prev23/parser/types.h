/* The types 𝒯, as a graph: a declared name is a vertex too, so a recursive type is a cycle. */
#pragma once

#include "languages/prev23/parser/tree.h"

typedef enum {
    TYPE_VOID,
    TYPE_CHAR,
    TYPE_INT,
    TYPE_BOOL,
    TYPE_WRONG, /* of a phrase whose error is reported. Every premise accepts it */
    TYPE_POINTER,
    TYPE_ARRAY,
    TYPE_RECORD,
    TYPE_NAMED,
} TypeKind;

typedef struct Type {
    TypeKind kind;
    uint32_t id;                /* from 1, if the source writes it out; else 0 */
    Word size, length;          /* in bytes, and in elements */
    const struct Type *element; /* for a name, what it finally stands for, which is no name */
    const Node *phrase;         /* a record's has the components; a name's is its declaration */
    const Node **by_name;       /* a record's components, sorted by the ids of their names */
    int height;                 /* through names, but not through pointers */
    enum { MEASURED, UNMEASURED, BEING_MEASURED } state;
} Type;

/* By kind, up to TYPE_WRONG. Then the types of nil and of a string. */
extern const Type PREV23_ATOMS[], PREV23_NIL_TYPE, PREV23_STRING_TYPE;

static inline const Type *atom(TypeKind kind) { return &PREV23_ATOMS[kind]; }
static inline const Type *actual(const Type *type) {
    return type->kind == TYPE_NAMED ? type->element : type;
}
static inline TypeKind kind_of(const Type *type) { return actual(type)->kind; }

static inline bool is_array_length(const Node *n) {
    return n->kind == NODE_CONSTANT && n->type == atom(TYPE_INT) && !n->is_signed &&
           n->constant > 0;
}

/* Settles what a name stands for, and each size and offset. It reports a type that has none. */
void prev23_measure(const Type *type, Diagnostics *diagnostics);
/* A record's component of that name, or NULL. */
const Node *prev23_component(const Type *record, const Name *name);

/* What is known of which types are equal. Start one with its arena and `same` alone. */
typedef struct {
    Arena *arena;
    const Type **same; /* by id: a type that this one is equal to, or NULL */
    LIST(const Type *) pairs, assumed;
} Equalities;

bool prev23_equal(Equalities *known, const Type *a, const Type *b);
/* As the paper writes it, but a declared name stays a name. A long type is cut short. */
void prev23_put_type(Text *text, const Type *type);
