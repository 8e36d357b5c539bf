#include "runtime/memory/memory.h"

#include <stdlib.h>
#include <string.h>

#include "runtime/memory/shadow_map.h"

enum {
    FIRST_CAPACITY = 512,
    /* A block's number comes back only after so many others were freed. Until then, a use of it is
     * known to be a use after free. */
    REUSE_DELAY = 1 << 18,
    /* Few heap blocks ever use their slack, and for small ones it would double the cost. */
    LARGEST_TIGHT_BLOCK = 256,
    /* Large blocks come in 2^4 capacities for each power of two. */
    CAPACITY_BITS = 4,
};

void memory_init(Memory *memory, bool strict, uint64_t budget, uint32_t layout) {
    *memory = (Memory){.strict = strict, .budget = budget, .layout = layout};
}

static bool has_bytes(const Block *block) { return block->kind < BLOCK_FUNCTION; }
static bool owns_bytes(const Block *block) { return block->kind < BLOCK_LOCAL; }

static size_t whole_words(size_t size) {
    return size ? (size + WORD_BYTES - 1) & ~(size_t)(WORD_BYTES - 1) : WORD_BYTES;
}

size_t memory_extent(const Memory *memory, const Block *block) {
    if (block->is_freed || !has_bytes(block)) return 0;
    return memory->strict || memory->has_no_slack ? block->size
                                                  : whole_words(block->size) + MEMORY_SLACK;
}

/* The room for a block's bytes. A large block has some to spare, so that growing it a little at a
 * time, by realloc or sbrk, takes linear time. */
INLINE size_t capacity_for(size_t size) {
    if (size <= POOL_LARGEST_SMALL) return whole_words(size);
    size_t step = (size_t)1 << (WORD_BITS - 1 - __builtin_clzll(size) - CAPACITY_BITS);
    return (size + step - 1) & ~(step - 1);
}

/* After its bytes, a block's storage holds its slack or, under --strict, its shadows. */
INLINE size_t storage_size(const Memory *memory, const Block *block) {
    size_t bytes = capacity_for(block->size);
    if (memory->strict) return bytes + whole_words(bytes / WORD_BYTES * sizeof(Shadow));
    return block->is_tight ? bytes : bytes + MEMORY_SLACK;
}

INLINE void set_word_limit(const Memory *memory, Block *block) {
    size_t present = block->is_tight ? whole_words(block->size) : memory_extent(memory, block);
    block->word_limit = present < WORD_BYTES ? 0 : (uint32_t)(present - WORD_BYTES + 1);
}

static uint64_t cost(size_t size) { return size + sizeof(Block); }

bool memory_can_afford(const Memory *memory, size_t size) {
    return memory->used + cost(size) <= memory->budget;
}

NOINLINE static bool grow_table(Memory *memory) {
    if (memory->capacity >= MAX_BLOCKS) return false;
    uint32_t capacity = memory->capacity ? 2 * memory->capacity : FIRST_CAPACITY;
    Block *blocks = realloc(memory->blocks, capacity * sizeof *blocks);
    if (!blocks) return false;
    memory->blocks = blocks;
    if (memory->strict) {
        Shadow **shadows = realloc(memory->shadows, capacity * sizeof *shadows);
        if (!shadows) return false;
        memory->shadows = shadows;
    }
    memory->capacity = capacity;
    return true;
}

static bool can_reuse_number(const Memory *memory) { return memory->freed.count > REUSE_DELAY; }

static bool make_room_in_table(Memory *memory) {
    return can_reuse_number(memory) || memory->count < memory->capacity || grow_table(memory);
}

/* A place in the table, which has room. Fill it where it is: a copy of a Block that was just
 * written field by field stalls the processor. */
INLINE uint32_t take_index(Memory *memory) {
    if (!can_reuse_number(memory)) {
        if (memory->layout == 0) memory->short_way_count++;
        return memory->count++;
    }
    uint32_t index = memory->freed.first;
    memory->freed.first = memory->blocks[index].next_freed;
    memory->freed.count--;
    __builtin_prefetch(&memory->blocks[memory->freed.first]);
    return index;
}

/* Completes the block at that index, and gives its address. */
INLINE Word enter(Memory *memory, uint32_t index, Shadow *shadows) {
    Block *block = &memory->blocks[index];
    set_word_limit(memory, block);
    if (memory->layout == LOW_LAYOUT) block->is_low = memory_fits_low(block, index);
    if (memory->strict) memory->shadows[index] = shadows;
    if (memory->observer) memory->observer->made(memory->observer->context, index);
    return memory_address(memory, index);
}

INLINE Shadow *own_shadows(const Block *block) {
    return (Shadow *)(void *)(block->bytes + capacity_for(block->size));
}

Word memory_allocate(Memory *memory, BlockKind kind, size_t size, SiteId site, Shadow initial) {
    if (size > MAX_BLOCK_SIZE || !make_room_in_table(memory)) return 0;
    bool is_tight = kind == BLOCK_HEAP && size <= LARGEST_TIGHT_BLOCK && !memory->strict;
    size_t storage = storage_size(memory, &(Block){.size = (uint32_t)size, .is_tight = is_tight});
    uint8_t *bytes = pool_take(&memory->pool, storage);
    if (!bytes) return 0;
    memory->used += cost(size);

    uint32_t index = take_index(memory);
    Block *block = &memory->blocks[index];
    *block = (Block){.bytes = bytes,
                     .size = (uint32_t)size,
                     .made_at = site,
                     .kind = (uint8_t)kind,
                     .is_tight = is_tight};
    if (!memory->strict) return enter(memory, index, NULL);
    if (initial != DEFINED) shadow_map_fill(own_shadows(block), 0, size, initial);
    return enter(memory, index, own_shadows(block));
}

Word memory_open_window(Memory *memory, BlockKind kind, Word *slot, Shadow *shadow, SiteId site) {
    if (!make_room_in_table(memory)) return 0;
    memset(slot + 1, 0, MEMORY_SLACK);
    uint32_t index = take_index(memory);
    memory->blocks[index] = (Block){
        .bytes = (uint8_t *)slot, .size = WORD_BYTES, .made_at = site, .kind = (uint8_t)kind};
    return enter(memory, index, shadow);
}

Word memory_make_handle(Memory *memory, BlockKind kind, uint32_t handle, SiteId site) {
    if (!make_room_in_table(memory)) return 0;
    uint32_t index = take_index(memory);
    memory->blocks[index] = (Block){.handle = handle, .made_at = site, .kind = (uint8_t)kind};
    return enter(memory, index, NULL);
}

/* Moves a block to storage that is not tight, keeping its first `kept` bytes. */
static bool move(Memory *memory, Block *block, size_t size, size_t kept) {
    Block moved = *block;
    moved.size = (uint32_t)size;
    moved.is_tight = false;
    moved.bytes = pool_take(&memory->pool, storage_size(memory, &moved));
    if (!moved.bytes) return false;
    memcpy(moved.bytes, block->bytes, kept);
    if (memory->strict) {
        shadow_map_copy(own_shadows(&moved), 0, own_shadows(block), 0, kept);
        memory->shadows[block - memory->blocks] = own_shadows(&moved);
    }
    pool_give_back(&memory->pool, block->bytes, storage_size(memory, block));
    memory->used += cost(size) - cost(block->size);
    set_word_limit(memory, &moved);
    *block = moved;
    return true;
}

bool memory_loosen(Memory *memory, Block *block) {
    return !block->is_tight || move(memory, block, block->size, whole_words(block->size));
}

static bool can_resize_in_place(const Block *block, size_t size) {
    return size > POOL_LARGEST_SMALL && capacity_for(size) == capacity_for(block->size);
}

/* Storage past a block's extent is always 0, so only what is cut off has to be cleared. */
static void resize_in_place(Memory *memory, Block *block, size_t size, Shadow initial) {
    size_t old_size = block->size, old_extent = memory_extent(memory, block);
    if (size < old_extent) memset(block->bytes + size, 0, old_extent - size);
    if (memory->strict && size > old_size)
        shadow_map_fill(own_shadows(block), old_size, size - old_size, initial);
    memory->used += size - old_size;
    block->size = (uint32_t)size;
    set_word_limit(memory, block);
}

bool memory_resize(Memory *memory, Word address, size_t size) {
    Location at = memory_locate(memory, address);
    size_t kept = size < at.block->size ? size : at.block->size;
    if (size > MAX_BLOCK_SIZE) return false;
    if (can_resize_in_place(at.block, size))
        resize_in_place(memory, at.block, size, DEFINED);
    else if (!move(memory, at.block, size, kept))
        return false;
    if (memory->observer) memory->observer->resized(memory->observer->context, at.index);
    return true;
}

Word memory_hand_over(Memory *memory, Word address, size_t size, SiteId site, Shadow initial) {
    if (memory->observer || size > MAX_BLOCK_SIZE || !make_room_in_table(memory)) return 0;
    Block *old = memory_locate(memory, address).block, block = *old;
    if (!can_resize_in_place(old, size) || !memory_can_afford(memory, size)) return 0;

    old->bytes = NULL; /* so that releasing it frees nothing */
    memory_release(memory, address, site);
    memory->used += cost(block.size);
    resize_in_place(memory, &block, size, initial);
    block.made_at = site;
    uint32_t index = take_index(memory);
    memory->blocks[index] = block;
    return enter(memory, index, own_shadows(&block));
}

static void give_back_storage(Memory *memory, const Block *block) {
    if (block->is_freed || !owns_bytes(block)) return;
    pool_give_back(&memory->pool, block->bytes, storage_size(memory, block));
    memory->used -= cost(block->size);
}

void memory_release(Memory *memory, Word address, SiteId site) {
    Location at = memory_locate(memory, address);
    if (memory->observer) memory->observer->freed(memory->observer->context, at.index);
    give_back_storage(memory, at.block);
    at.block->is_freed = true;
    at.block->word_limit = 0;
    at.block->freed_at = site;
    if (memory->freed.count++)
        memory->blocks[memory->freed.last].next_freed = at.index;
    else
        memory->freed.first = at.index;
    memory->freed.last = at.index;
}

void memory_destroy(Memory *memory) {
    for (uint32_t i = 0; i < memory->count; i++) give_back_storage(memory, &memory->blocks[i]);
    pool_destroy(&memory->pool);
    free(memory->blocks);
    free(memory->shadows);
    *memory = (Memory){0};
}
