/* sbrk and brk. The break lies in one block, which grows and shrinks and keeps its address. */
#include <errno.h>
#include <string.h>

#include "runtime/library/system/system.h"

enum { PAGE_BYTES = 4096 };

static Word break_area(const Call *call) {
    System *state = system_of(call);
    if (!state->break_area)
        state->break_area = access_allocate(call->runtime, BLOCK_LIBRARY, 0, DEFINED);
    return state->break_area;
}

/* Compiled code may use the rest of the page in which the break lies. */
static bool resize(Runtime *runtime, Word area, size_t wanted) {
    Memory *memory = &runtime->memory;
    if (!memory->strict) wanted = (wanted + PAGE_BYTES - 1) / PAGE_BYTES * PAGE_BYTES;
    size_t size = memory_locate(memory, area).block->size;
    if (wanted > size) access_require_budget(runtime, wanted - size);
    return wanted == size || memory_resize(memory, area, wanted);
}

static bool move_break(const Call *call, Word increment) {
    Runtime *runtime = call->runtime;
    System *state = system_of(call);
    Word area = break_area(call), old = state->break_offset;
    if (!area || increment < -old || increment > MAX_BLOCK_SIZE - old) return false;

    if (increment < 0) { /* what is given back is 0 when it is taken again */
        Word start = area + old + increment;
        memset(access_writable(runtime, start, (size_t)-increment), 0, (size_t)-increment);
        access_wrote(runtime, start, (size_t)-increment);
    }
    if (!resize(runtime, area, (size_t)(old + increment))) return false;
    state->break_offset += increment;
    return true;
}

static Word current_break(const Call *call) {
    return break_area(call) + system_of(call)->break_offset;
}

Outcome libc_sbrk(Call *call) {
    Word old = current_break(call);
    return move_break(call, call->at[0].word) ? value(old) : system_failure(ENOMEM);
}

Outcome libc_brk(Call *call) {
    Word increment = word_sub(call->at[0].word, current_break(call));
    return move_break(call, increment) ? value(0) : system_failure(ENOMEM);
}

Outcome libc_getpagesize(Call *call) {
    (void)call;
    return value(PAGE_BYTES);
}
