/* Values, and the sides of a judgement, as an observer sees them. */
#pragma once

#include "semantics/block_types.h"
#include "semantics/calculus.h"

/* A block is a piece of the state with an identity: some bytes, or a map. */
typedef struct {
    uint64_t id; /* from 1, and never used again; 0 for no block */
    const Storage *storage;
    const char *label;     /* how its address reads: "&x", "heap", "\"text\"", "ℓ" */
    uint64_t ordinal;      /* follows the label, as in heap#2 or ℓ₂. There is no #0 */
    const BlockType *type; /* or NULL */
} BlockName;

/* It reads as its text if it has one, else as its block, else as its word. */
typedef struct {
    const Sort *sort; /* NULL for a machine word */
    const char *text;
    Word word;
    BlockName block;         /* that it points into, or that a closure holds */
    int64_t offset;          /* from the start of that block */
    const struct Term *code; /* of a closure, or NULL */
    uint8_t undefined;       /* of a word, bit k is set if byte k is undefined */
} Value;

/* What goes into a judgement, or comes out: a value for each slot of the form. */
typedef struct {
    const SideForm *form;
    const Value *values;
} Side;

/* As people read it: 42, &x, heap#2+8, "text", undef, brk, ℓ₂. */
void value_describe(Text *text, Value value);
static inline bool value_is_abrupt(Value value) { return value.sort && value.sort->abrupt; }
/* Bytes that a copy takes beside the Value itself. */
size_t value_size(Value value);
Value value_copy(Arena *arena, Value value);

static inline bool side_is_state(Side side) { return side.form->is_state; }
bool side_is_abrupt(Side side);
bool side_equals(Side a, Side b);
/* Bytes that a copy takes beside the Side itself. */
size_t side_size(Side side);
/* A copy in `room`, which has side_size bytes. */
Side side_copy_to(void *room, Side side);
Side side_copy(Arena *arena, Side side);
