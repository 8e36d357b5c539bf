/* How the words of a block are named and read, in a language whose blocks have types. */
#pragma once

#include <stdbool.h>

#include "support/text.h"

/* The first four take one word. */
typedef enum {
    TYPED_INTEGER,
    TYPED_CHARACTER,
    TYPED_BOOLEAN,
    TYPED_POINTER,
    TYPED_ARRAY,
    TYPED_RECORD,
} BlockTypeKind;

typedef struct {
    const char *name;
    uint64_t offset;
    const struct BlockType *type;
} Member;

/* It does not say what a pointer leads to, so it has no cycle. */
typedef struct BlockType {
    BlockTypeKind kind;
    const char *name;     /* as the language writes it */
    uint64_t size, count; /* in bytes, and of elements or members */
    const struct BlockType *element;
    const Member *members; /* in the order of their offsets */
    uint32_t id;           /* an index into the types of EVENT_FINISH */
} BlockType;

static inline bool block_type_has_parts(const BlockType *type) {
    return type && type->kind >= TYPED_ARRAY;
}

/* The largest part that starts at an offset, or NULL. `type` may be NULL. */
const BlockType *block_type_at(const BlockType *type, uint64_t offset);
/* Appends the way to the word at an offset: "[2].next". Gives its type, or appends nothing and
 * gives NULL if no word starts there. `type` and `path` may be NULL. */
const BlockType *block_type_find(const BlockType *type, uint64_t offset, Text *path);
/* 'a' or true, in `room`; NULL if the word reads best as a number or an address. */
const char *block_type_read(BlockTypeKind kind, Word word, Text *room);
