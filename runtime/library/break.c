/* sbrk. The break lies in one block, which grows and shrinks and keeps its address. */
#include <errno.h>
#include <inttypes.h>
#include <string.h>

#include "runtime/library/system.h"

/* Resizing copies, so above this size the block runs ahead of the break, as the last page does. */
enum { LARGEST_EXACT_SIZE = 4096 };

static bool resize(Runtime *runtime, Word area, size_t wanted) {
    Memory *memory = &runtime->memory;
    size_t size = memory_locate(memory, area).block->size;
    if (wanted == size) return true;
    if (wanted < size)
        return (wanted > LARGEST_EXACT_SIZE && wanted > size / 2) ||
               memory_resize(memory, area, wanted);
    if (!memory_can_afford(memory, wanted - size))
        ending_budget(runtime, "sbrk needs more than the %" PRIu64 " bytes of --max-memory",
                      memory->budget);
    size_t ample = wanted > LARGEST_EXACT_SIZE ? wanted + wanted / 4 : wanted;
    return (memory_can_afford(memory, ample - size) && memory_resize(memory, area, ample)) ||
           memory_resize(memory, area, wanted);
}

Outcome libc_sbrk(Call *call) {
    Runtime *runtime = call->runtime;
    System *state = system_of(call);
    if (!state->break_area) state->break_area = access_allocate(runtime, BLOCK_LIBRARY, 0, DEFINED);
    Word increment = call->at[0].word, old = state->break_offset;
    if (!state->break_area || increment < -old || increment > MAX_BLOCK_SIZE - old)
        return system_failure(ENOMEM);

    if (increment < 0) { /* what is given back is 0 when it is taken again */
        Word start = state->break_area + old + increment;
        memset(access_writable(runtime, start, (size_t)-increment), 0, (size_t)-increment);
        access_wrote(runtime, start, (size_t)-increment);
    }
    if (!resize(runtime, state->break_area, (size_t)(old + increment)))
        return system_failure(ENOMEM);
    state->break_offset += increment;
    return value(state->break_area + old);
}
