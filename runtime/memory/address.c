/* From a block to its address and back, under each layout.
 *
 * Layout 0 numbers the blocks upward and starts each at offset 0. The others exist so that the
 * oracle can tell whether a program depends on its addresses. Under them memory_holds_word turns
 * every address down, so it need not know where their blocks lie.
 *
 * LOW_LAYOUT also puts the first small blocks below 2³¹, as an executable that is not relocatable
 * has them. Each then stands in the middle of a lot of its own. */
#include "runtime/memory/memory.h"
#include "support/random.h"

enum { SCATTERED_FIRST_NUMBER = 3 * MAX_BLOCKS, SCATTER_MASK = 0xFFFFFF };

enum {
    FIRST_LOT = 4 << 20,
    LOT_BYTES = 512 << 10,
    LOT_COUNT = 4000,
    LARGEST_LOW_BLOCK = LOT_BYTES / 4
};

/* An offset this large is taken for a step back from the next block. */
#define BEFORE_NEXT_BLOCK UINT32_C(0xF8000000)

static int64_t first_number(const Memory *memory) {
    if (memory->layout == 0) return FIRST_BLOCK_NUMBER;
    return SCATTERED_FIRST_NUMBER + (int64_t)(random_mix(memory->layout) & SCATTER_MASK);
}

static int64_t direction(const Memory *memory) { return memory->layout % 2 ? -1 : 1; }

/* A scattered block keeps only the alignment that compiled code can count on. */
static uint32_t first_offset(const Memory *memory, uint32_t index) {
    BlockKind kind = memory->blocks[index].kind;
    uint32_t alignment = kind == BLOCK_HEAP                            ? 16
                         : kind == BLOCK_LITERAL || kind == BLOCK_ARGV ? 1
                                                                       : 8;
    return random_mix((uint64_t)memory->layout << 32 | index) & SCATTER_MASK & ~(alignment - 1);
}

/* The library's own blocks may grow where they are. */
bool memory_fits_low(const Block *block, uint32_t index) {
    return index < LOT_COUNT && block->size <= LARGEST_LOW_BLOCK && block->kind != BLOCK_LIBRARY;
}

Word memory_address(const Memory *memory, uint32_t index) {
    if (memory->layout == 0) return (Word)(FIRST_BLOCK_NUMBER + index) << 32;
    if (memory->blocks[index].is_low)
        return FIRST_LOT + (Word)index * LOT_BYTES + LARGEST_LOW_BLOCK +
               first_offset(memory, index) % LARGEST_LOW_BLOCK;
    return (first_number(memory) + direction(memory) * index) << 32 | first_offset(memory, index);
}

Location memory_locate(const Memory *memory, Word address) {
    int64_t number = (address >> 32) + ((uint32_t)address >= BEFORE_NEXT_BLOCK);
    int64_t index = (number - first_number(memory)) * direction(memory);
    bool is_low = memory->layout == LOW_LAYOUT && address >= FIRST_LOT && address <= INT32_MAX;
    if (is_low) index = (address - FIRST_LOT) / LOT_BYTES;
    if (index < 0 || index >= memory->count || memory->blocks[index].is_low != is_low)
        return (Location){0};
    Word start = memory_address(memory, (uint32_t)index);
    return (Location){&memory->blocks[index], (uint32_t)index, address - start};
}

void memory_reach(const Memory *memory, uint32_t index, Word *first, Word *last) {
    if (memory->blocks[index].is_low) {
        *first = FIRST_LOT + (Word)index * LOT_BYTES;
        *last = *first + LOT_BYTES - 1;
    } else {
        *last = (memory_address(memory, index) & ~(Word)UINT32_MAX) + BEFORE_NEXT_BLOCK - 1;
        *first = *last - UINT32_MAX;
    }
}
