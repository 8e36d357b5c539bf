#include "runtime/memory/access.h"

#include <inttypes.h>
#include <string.h>

#include "runtime/ending.h"
#include "runtime/memory/complaint.h"
#include "runtime/memory/shadow_map.h"
#include "semantics/budgets.h"
#include "support/random.h"

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "words are copied as the host has them");

/* Bytes that a program may touch, from some address to the end of its block. */
typedef struct {
    uint8_t *bytes;
    size_t room;
    Shadow *shadows; /* of the whole block, under --strict */
    size_t offset;
    uint32_t index;
} Range;

/* What an access of 0 bytes points to. Nothing is ever read or written there. */
static const uint8_t NOTHING[1];

static NOINLINE Range reach_anywhere(Runtime *runtime, Word address, size_t size, size_t asked,
                                     const char *verb) {
    Memory *memory = &runtime->memory;
    Location at = memory_locate(memory, address);
    size_t extent = at.block ? memory_extent(memory, at.block) : 0;
    size_t offset = (size_t)at.offset;
    if (offset >= extent || size > extent - offset)
        complain_of_access(runtime, address, asked, verb);
    if (!memory_loosen(memory, at.block)) ending_out_of_memory(runtime);
    Shadow *shadows = memory->strict ? memory->shadows[at.index] : NULL;
    return (Range){at.block->bytes + offset, extent - offset, shadows, offset, at.index};
}

/* The range at `address`, if it has `size` bytes. The report speaks of `asked` bytes. */
INLINE Range reach(Runtime *runtime, Word address, size_t size, size_t asked, const char *verb) {
    const Memory *memory = &runtime->memory;
    uint64_t index;
    if (!memory->strict && memory_holds_word(memory, address, &index)) {
        const Block *block = &memory->blocks[index];
        size_t offset = (uint32_t)address, room = block->word_limit + (WORD_BYTES - 1) - offset;
        if (!block->is_tight && size <= room)
            return (Range){block->bytes + offset, room, NULL, offset, (uint32_t)index};
    }
    return reach_anywhere(runtime, address, size, asked, verb);
}

INLINE Range readable(Runtime *runtime, Word address, size_t size) {
    return reach(runtime, address, size, size, "read");
}

INLINE Range writable(Runtime *runtime, Word address, size_t size, size_t asked) {
    Range range = reach(runtime, address, size, asked, "write");
    if (runtime->memory.strict && runtime->memory.blocks[range.index].kind == BLOCK_LITERAL)
        complain_of_literal_write(runtime, address);
    return range;
}

static void announce_write(const Runtime *runtime, Range range, size_t size) {
    const MemoryObserver *observer = runtime->memory.observer;
    if (observer) observer->wrote(observer->context, range.index, range.offset, size);
}

/* Under --strict a word may start inside a block and end outside it. The outside bytes read as
 * undefined noise that depends on their address, so a store can tell whether they came back
 * unchanged. */
static uint8_t outside_byte(Word address, size_t at) {
    return (uint8_t)random_mix((uint64_t)address + at);
}

static size_t bytes_needed_for_word(const Runtime *runtime) {
    return runtime->memory.strict ? 1 : WORD_BYTES;
}

Outcome access_load(Runtime *runtime, Word address) {
    Range range = reach(runtime, address, bytes_needed_for_word(runtime), WORD_BYTES, "read");
    SiteId site = runtime->memory.blocks[range.index].made_at;
    uint8_t bytes[WORD_BYTES];
    Outcome word = value(0);
    for (size_t at = 0; at < WORD_BYTES; at++) {
        bool inside = at < range.room;
        bytes[at] = inside ? range.bytes[at] : outside_byte(address, at);
        if (!range.shadows) continue;
        Shadow byte = inside ? shadow_map_byte(range.shadows, range.offset + at)
                             : shadow_undefined(CAUSE_OUTSIDE_BLOCK, site);
        word.shadow = shadow_merge(word.shadow, shadow_with_bytes(byte, byte & 1U << at));
    }
    memcpy(&word.v, bytes, WORD_BYTES);
    return word;
}

void access_store(Runtime *runtime, Word address, Outcome word) {
    Range range = writable(runtime, address, bytes_needed_for_word(runtime), WORD_BYTES);
    size_t inside = range.room < WORD_BYTES ? range.room : WORD_BYTES;
    uint8_t bytes[WORD_BYTES];
    memcpy(bytes, &word.v, WORD_BYTES);
    for (size_t at = inside; at < WORD_BYTES; at++)
        if (!(word.shadow >> at & 1) || bytes[at] != outside_byte(address, at))
            complain_of_access(runtime, address, WORD_BYTES, "write");
    memcpy(range.bytes, bytes, inside);
    if (range.shadows) shadow_map_copy(range.shadows, range.offset, &word.shadow, 0, inside);
    announce_write(runtime, range, inside);
}

INLINE void require_defined_bytes(Runtime *runtime, Word address, Range range, size_t size) {
    if (!range.shadows) return;
    size_t run = shadow_map_defined_run(range.shadows, range.offset, size);
    if (run < size)
        complain_of_undefined_byte(runtime, address + (Word)run,
                                   shadow_map_byte(range.shadows, range.offset + run));
}

const uint8_t *access_read(Runtime *runtime, Word address, size_t size) {
    if (size == 0) return NOTHING;
    Range range = readable(runtime, address, size);
    require_defined_bytes(runtime, address, range, size);
    return range.bytes;
}

const char *access_string(Runtime *runtime, Word address, size_t limit, size_t *length) {
    size_t ignored;
    if (!length) length = &ignored;
    *length = 0;
    if (limit == 0) return (const char *)NOTHING;
    Range range = readable(runtime, address, 1);
    size_t searched = limit < range.room ? limit : range.room;
    *length = strnlen((const char *)range.bytes, searched);
    require_defined_bytes(runtime, address, range, *length + (*length < searched));
    if (*length == range.room && *length < limit) complain_of_unended_string(runtime, address);
    return (const char *)range.bytes;
}

size_t access_room(Runtime *runtime, Word address) {
    return reach(runtime, address, 1, 1, "access").room;
}

const uint8_t *access_peek(Runtime *runtime, Word address, size_t *room) {
    Range range = readable(runtime, address, 1);
    *room = range.room;
    return range.bytes;
}

uint8_t *access_writable(Runtime *runtime, Word address, size_t size) {
    return size ? writable(runtime, address, size, size).bytes : (uint8_t *)NOTHING;
}

void access_wrote(Runtime *runtime, Word address, size_t size) {
    if (size == 0 || !(runtime->memory.strict || runtime->memory.observer)) return;
    Range range = writable(runtime, address, size, size);
    if (range.shadows) shadow_map_fill(range.shadows, range.offset, size, DEFINED);
    announce_write(runtime, range, size);
}

void access_write(Runtime *runtime, Word address, const void *bytes, size_t size) {
    if (size == 0) return;
    memmove(access_writable(runtime, address, size), bytes, size);
    access_wrote(runtime, address, size);
}

void access_copy(Runtime *runtime, Word to, Word from, size_t size) {
    if (size == 0) return;
    Range source = readable(runtime, from, size);
    Range target = writable(runtime, to, size, size);
    memmove(target.bytes, source.bytes, size);
    if (target.shadows)
        shadow_map_copy(target.shadows, target.offset, source.shadows, source.offset, size);
    announce_write(runtime, target, size);
}

void access_require_budget(Runtime *runtime, size_t size) {
    const Memory *memory = &runtime->memory;
    if (!memory_can_afford(memory, size))
        ending_budget(runtime, "%s",
                      budget_refuse_memory(runtime->arena, size, memory->used, memory->budget));
}

Word access_allocate(Runtime *runtime, BlockKind kind, size_t size, Shadow initial) {
    if (size > MAX_BLOCK_SIZE) return 0;
    access_require_budget(runtime, size);
    return memory_allocate(&runtime->memory, kind, size, runtime->site, initial);
}

Block *access_block(Runtime *runtime, Word address, BlockKind kind, const char *wanted) {
    Location at = memory_locate(&runtime->memory, address);
    if (!at.block || at.offset != 0 || at.block->kind != kind || at.block->is_freed)
        complain_of_block(runtime, address, wanted);
    return at.block;
}

void access_require_defined(Runtime *runtime, Outcome word, size_t size, const char *use) {
    unsigned needed = size < WORD_BYTES ? (1U << size) - 1 : ALL_BYTES;
    if (word.shadow & needed) complain_of_undefined_word(runtime, word, use);
}
