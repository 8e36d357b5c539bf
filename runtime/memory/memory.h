/* The memory μ: blocks of bytes, each at its own range of addresses.
 *
 * An address is `number << 32 | offset`. So an access is checked in a few instructions, an overrun
 * never lands in a neighbour, and addresses are the same on every run. */
#pragma once

#include <stddef.h>

#include "runtime/memory/pool.h"
#include "runtime/memory/shadow.h"
#include "support/compiler.h"

typedef enum {
    BLOCK_HEAP, /* what free accepts */
    BLOCK_LITERAL,
    BLOCK_ARGV,     /* argv and its strings */
    BLOCK_LIBRARY,  /* the library's own: getenv's result, sbrk's area, scratch space */
    BLOCK_VARIADIC, /* the extra arguments of a call */
    BLOCK_LOCAL,    /* this and the next are windows on a variable's slot */
    BLOCK_GLOBAL,
    BLOCK_FUNCTION, /* this and the next have an address and no bytes */
    BLOCK_STREAM,
} BlockKind;

enum {
    /* Past its size, a block has this much silent slack in the default mode. */
    MEMORY_SLACK = 32,
    /* Small numbers are never addresses, so 1 << 32 is not mistaken for one. */
    FIRST_BLOCK_NUMBER = 0x5000,
    MAX_BLOCKS = 1 << 28,
    LOW_LAYOUT = 2, /* see address.c */
};
#define MAX_BLOCK_SIZE UINT32_C(0xF0000000)

typedef struct {
    union {
        uint8_t *bytes;
        uint32_t handle; /* which function or stream */
        struct {         /* once it is freed */
            uint32_t next_freed;
            SiteId freed_at;
        };
    };
    uint32_t word_limit; /* a word at a lower offset needs no further check */
    uint32_t size;
    SiteId made_at;
    uint8_t kind; /* a BlockKind */
    bool is_freed;
    bool is_tight; /* its slack is not allocated until it is needed */
    bool is_low;   /* it has one of the small addresses of LOW_LAYOUT */
} Block;

/* Told of each change, for the derivation. Blocks are named by their index in the table. */
typedef struct {
    void *context;
    void (*made)(void *context, uint32_t index);
    void (*wrote)(void *context, uint32_t index, size_t offset, size_t size);
    void (*freed)(void *context, uint32_t index);
    void (*resized)(void *context, uint32_t index);
} MemoryObserver;

typedef struct {
    Block *blocks;
    uint32_t count, capacity;
    uint32_t short_way_count; /* `count` under layout 0, whose addresses no other may admit */
    Shadow **shadows;         /* under --strict, for each block, a Shadow for each aligned word */
    struct {
        uint32_t first, last, count;
    } freed; /* a queue, so that a number comes back late */
    Pool pool;
    uint64_t used, budget; /* in bytes */
    uint32_t layout;
    bool strict;
    bool has_no_slack; /* even in the default mode */
    const MemoryObserver *observer;
} Memory;

void memory_init(Memory *memory, bool strict, uint64_t budget, uint32_t layout);
void memory_destroy(Memory *memory);

/* Would a block of this size stay within the budget? */
bool memory_can_afford(const Memory *memory, size_t size);
/* The next three give the new block's address, or 0 if the host cannot provide it. */
/* Zeroed bytes, which under --strict start with the shadow `initial`. */
Word memory_allocate(Memory *memory, BlockKind kind, size_t size, SiteId site, Shadow initial);
/* A word that lives elsewhere, followed by room for the slack. `shadow` is NULL if not strict. */
Word memory_open_window(Memory *memory, BlockKind kind, Word *slot, Shadow *shadow, SiteId site);
Word memory_make_handle(Memory *memory, BlockKind kind, uint32_t handle, SiteId site);
/* Changes a live, allocated block's size and keeps its address. New bytes are 0 and defined. */
bool memory_resize(Memory *memory, Word address, size_t size);
/* The short way for realloc: a new block takes over the storage of a large one of about its size,
 * which is freed. New bytes have the shadow `initial`. Gives 0, and changes nothing, if the bytes
 * have to be copied instead. */
Word memory_hand_over(Memory *memory, Word address, size_t size, SiteId site, Shadow initial);
/* `address` must be the start of a live block. */
void memory_release(Memory *memory, Word address, SiteId site);

/* An address, taken apart. The Block pointer lasts until the next block is made. */
typedef struct {
    Block *block; /* the nearest, live or freed; NULL if the word is no address at all */
    uint32_t index;
    int64_t offset; /* may be outside the block, on either side */
} Location;

bool memory_fits_low(const Block *block, uint32_t index);
Word memory_address(const Memory *memory, uint32_t index);
Location memory_locate(const Memory *memory, Word address);
/* The least and the greatest word that memory_locate takes for an address in or near this block. */
void memory_reach(const Memory *memory, uint32_t index, Word *first, Word *last);
/* How many bytes from its start the mode lets a program touch. */
size_t memory_extent(const Memory *memory, const Block *block);
/* Gives a live block its slack, so that its bytes never move again. False if the host cannot. */
bool memory_loosen(Memory *memory, Block *block);

/* The short way for the common access: the block that holds the whole word at `address`.
 * False proves nothing; then ask access.h. */
INLINE bool memory_holds_word(const Memory *memory, Word address, uint64_t *index) {
    *index = ((uint64_t)address >> 32) - FIRST_BLOCK_NUMBER;
    return *index < memory->short_way_count &&
           (uint32_t)address < memory->blocks[*index].word_limit;
}
