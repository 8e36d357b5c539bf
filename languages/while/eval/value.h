/* The values of While: integers, closures and objects. */
#pragma once

#include <tommath.h>

#include "languages/while/parser/tree.h"

typedef enum { CELL_INTEGER, CELL_CLOSURE, CELL_OBJECT } CellKind;

/* The start of each value that is in the heap. */
typedef struct Cell {
    struct Cell *next;        /* among all of them */
    struct Cell *next_marked; /* among those that the collector has yet to look into */
    CellKind kind;
    bool is_marked;
} Cell;

/* One word. An odd one is twice a small integer, plus 1. Zero is no value at all. */
typedef union {
    int64_t bits;
    Cell *cell;
    struct Big *big;
    struct Closure *closure;
    struct Object *object;
} Val;

/* An integer that is not small. */
typedef struct Big {
    Cell cell;
    mp_int number;
    char *decimal; /* once it has been asked for */
} Big;

/* (ℓc, λx. s). It holds what He[ℓc] does, which never changes. */
typedef struct Closure {
    Cell cell;
    const Node *lambda;
    struct Environment *environment; /* only in a derivation: which ℓc that is */
    Val captured[];
} Closure;

typedef struct {
    const Name *name;
    Val value;
} Field;

typedef struct Object {
    Cell cell;
    uint64_t number; /* counts the run's objects from 1 */
    Field *fields;
    uint32_t count, capacity;
} Object;

#define NO_VALUE ((Val){0})

INLINE Val small(int64_t n) { return (Val){n * 2 + 1}; }
INLINE int64_t small_value(Val v) { return v.bits >> 1; }
INLINE bool is_small(Val v) { return __builtin_expect(v.bits & 1, 1); }
INLINE bool is_cell(Val v, CellKind kind) { return !is_small(v) && v.cell->kind == kind; }
INLINE bool is_integer(Val v) { return is_small(v) || v.cell->kind == CELL_INTEGER; }

/* H[ℓ][f], or NULL. */
INLINE Field *field_of(const Object *object, const Name *name) {
    for (uint32_t i = 0; i < object->count; i++)
        if (object->fields[i].name == name) return &object->fields[i];
    return NULL;
}

enum {
    NORMAL,
    RET,
    ERR,
    AGAIN, /* no result yet: see go_on, in seam.h */
};

/* What a judgement gives, less the heaps and the environments, which the Machine has. */
typedef struct {
    Val v;         /* of an expression, or with RET */
    uint64_t kind; /* a whole word, so that it has a register to itself */
} Result;

INLINE Result normal(Val v) { return (Result){v, NORMAL}; }
INLINE bool aborts(Result r) { return UNLIKELY(r.kind != NORMAL); }
