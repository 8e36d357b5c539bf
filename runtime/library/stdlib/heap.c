/* malloc and its family. */
#include "runtime/library/stdlib/heap.h"

#include <errno.h>

#include "runtime/library/stdio/streams.h"
#include "runtime/library/table.h"

/* From this size on, no machine would grant the request. */
#define ABSURD_SIZE (UINT64_C(1) << 39)

static COLD Word refuse(Call *call, size_t size) {
    if (call->runtime->memory.strict && size < ABSURD_SIZE)
        ending_stuck(call->runtime, "the size is one that every machine grants, or none",
                     "whether %s can give %zu bytes depends on the machine", call->name, size);
    errno = ENOMEM;
    return 0;
}

static Word allocate(Call *call, size_t size, Shadow initial) {
    Word address = access_allocate(call->runtime, BLOCK_HEAP, size, initial);
    return address ? address : refuse(call, size);
}

static Shadow fresh(const Call *call) {
    return shadow_undefined(CAUSE_FRESH_BLOCK, call->runtime->site);
}

static Word allocate_fresh(Call *call, size_t size) { return allocate(call, size, fresh(call)); }

/* One that is about to be given up. */
static inline const Block *heap_block(Call *call, Word address) {
    const Block *block = access_block(call->runtime, address, BLOCK_HEAP, "a block from malloc");
    if (call->runtime->memory.strict && streams_use_buffer(call->runtime, address))
        ending_stuck(call->runtime, "no open stream has the block as its buffer",
                     "%s is given the buffer of a stream that is still open", call->name);
    return block;
}

void heap_free(Call *call, Word address) {
    heap_block(call, address);
    memory_release(&call->runtime->memory, address, call->runtime->site);
}

Word heap_reallocate(Call *call, Word address, size_t size) {
    if (!address) return allocate_fresh(call, size);
    Memory *memory = &call->runtime->memory;
    const Block *block = heap_block(call, address);
    /* What was written just past the block moves too, as it would if the block grew in place. */
    size_t kept = smaller(size, memory_extent(memory, block));
    /* glibc never moves a block to shrink it, and some programs go on with the old pointer. */
    bool stays = !memory->strict && size <= block->size;
    if (stays && memory_resize(memory, address, size)) return address;
    Word moved = memory_hand_over(memory, address, size, call->runtime->site, fresh(call));
    if (moved) return moved;
    moved = allocate_fresh(call, size);
    if (!moved) return 0;
    access_copy(call->runtime, moved, address, kept);
    heap_free(call, address);
    return moved;
}

static Outcome reallocate(Call *call, size_t size) {
    Word address = call->at[0].word;
    if (size > 0 || !address) return value(heap_reallocate(call, address, size));
    heap_free(call, address);
    return value(0);
}

Outcome libc_malloc(Call *call) { return value(allocate_fresh(call, call_size(call, 0))); }

Outcome libc_calloc(Call *call) {
    size_t size = saturated_product(call_size(call, 0), call_size(call, 1));
    return value(allocate(call, size, DEFINED));
}

Outcome libc_realloc(Call *call) { return reallocate(call, call_size(call, 1)); }

Outcome libc_reallocarray(Call *call) {
    return reallocate(call, saturated_product(call_size(call, 1), call_size(call, 2)));
}

Outcome libc_free(Call *call) {
    if (call->at[0].word) heap_free(call, call->at[0].word);
    return value(0);
}
