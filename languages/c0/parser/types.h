/* The types of C0. Each is made once, so two are the same if their addresses are. */
#pragma once

#include "support/names.h"
#include "support/span.h"
#include "support/text.h"

typedef enum {
    TYPE_INT,
    TYPE_BOOL,
    TYPE_VOID,
    TYPE_NULL,  /* of NULL alone: it fits any pointer */
    TYPE_WRONG, /* of what has had its error: it fits anything */
    TYPE_POINTER,
    TYPE_ARRAY,
    TYPE_STRUCT,
} TypeKind;

enum { BASIC_TYPE_COUNT = TYPE_POINTER };

/* A field, a parameter or a variable. */
typedef struct {
    struct Type *type;
    const Name *name;
    Span span;
    uint64_t offset; /* of a field */
} Declarator;

typedef LIST(Declarator) Declarators;

typedef struct Type {
    TypeKind kind;
    struct Type *element;         /* of a pointer or an array */
    struct Type *pointer, *array; /* to this and of this, once they are made */
    uint64_t size;                /* as in C, in bytes. It stops growing at HUGE_SIZE */
    uint64_t room;                /* that it takes in our heap */
    uint64_t alignment;

    /* Of a struct. */
    const Name *tag;
    Span definition; /* nowhere while it is not defined */
    Declarators fields;
} Type;

#define HUGE_SIZE (UINT64_C(1) << 60)

/* A large struct within another is made only when it is first reached, and the outer one holds its
 * address. So a struct of any size costs what is used of it. */
static inline bool type_is_kept_apart(const Type *type) { return type->size > 1 << 16; }
/* Its values take 8 bytes, and not 4. */
static inline bool type_is_wide(const Type *type) { return type->size == 8; }

static inline bool type_is_small(const Type *type) {
    return type->kind != TYPE_STRUCT && type->kind != TYPE_VOID;
}

void c0_init_basic_types(Type types[BASIC_TYPE_COUNT]);
/* `kind` is TYPE_POINTER or TYPE_ARRAY. */
Type *c0_derived_type(Arena *arena, TypeKind kind, Type *element);
/* Gives the struct its size, and each field its offset. */
void c0_lay_out(Type *structure, Declarators fields);

/* A name may be megabytes long, and a type may have as many stars. These two shorten them. */
const char *c0_short_name(Arena *arena, const Name *name);
const char *c0_type_name(Arena *arena, const Type *type);
void c0_put_name(Text *text, const Name *name, bool is_whole);
void c0_put_type(Text *text, const Type *type, bool is_whole);
