#include "runtime/memory/placement.h"

static bool are_in_two_blocks(Location a, Location b) {
    return a.block && b.block && a.block != b.block;
}

/* A function, a stream and malloc(0) have an address of their own, though no bytes. */
static bool is_astray(Location at) {
    return at.block->is_freed || at.offset < 0 || (at.offset > 0 && at.offset >= at.block->size);
}

void placement_note_equality(Runtime *runtime, Word a, Word b) {
    Location first = memory_locate(&runtime->memory, a),
             second = memory_locate(&runtime->memory, b);
    if (are_in_two_blocks(first, second) && (is_astray(first) || is_astray(second)))
        runtime->used |= PMC_USED_PLACEMENT;
}

void placement_note_distance(Runtime *runtime, Word a, Word b) {
    if (are_in_two_blocks(memory_locate(&runtime->memory, a), memory_locate(&runtime->memory, b)))
        runtime->used |= PMC_USED_PLACEMENT;
}
