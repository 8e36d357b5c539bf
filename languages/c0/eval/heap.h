/* The heap H. An address is the host's own, and nothing is freed before the run ends.
 *
 * Objects come from chunks of fresh pages, which are zero. Large ones have lazy chunks, which
 * cost only the pages that the program touches. An array has its length in the word before it. */
#pragma once

#include <string.h>

#include "languages/c0/eval/machine.h"

enum { MAX_ARRAY_BYTES = (1 << 30) - 8, LARGE_OBJECT = 4 << 10 };

NOINLINE Val c0_allocate_afresh(Machine *m, const Node *node, const Val *eta, size_t size);
/* Ends the run if that would pass --max-memory. */
void c0_charge(At at, size_t size);
/* The same for the pages of large objects that have been touched by now. */
void c0_audit_heap(At at);
void c0_free_heap(Heap *heap);

/* A `struct dub*` may hold the bits of a double, which must not be followed. */
void c0_note_genuine(Machine *m, Val address);
bool c0_is_genuine(const Machine *m, Val address);

INLINE Val take_from(Rest *rest, size_t size) {
    rest->size -= size;
    rest->next += size;
    return of_pointer(rest->next - size);
}

/* Even an empty object takes a word, to have an address of its own. */
INLINE Val allocate(Machine *m, const Node *node, const Val *eta, size_t bytes) {
    size_t size = bytes ? (bytes + sizeof(Val) - 1) & ~(sizeof(Val) - 1) : sizeof(Val);
    if (UNLIKELY(size > m->heap.small.size || size >= LARGE_OBJECT))
        return c0_allocate_afresh(m, node, eta, size);
    return take_from(&m->heap.small, size);
}

INLINE Val read_at(Val address, bool is_wide) {
    Val wide;
    uint32_t narrow;
    if (is_wide) return *(Val *)memcpy(&wide, pointer_of(address), sizeof wide);
    return *(uint32_t *)memcpy(&narrow, pointer_of(address), sizeof narrow);
}

INLINE void write_at(Val address, bool is_wide, Val v) {
    uint32_t narrow = (uint32_t)v;
    if (is_wide)
        memcpy(pointer_of(address), &v, sizeof v);
    else
        memcpy(pointer_of(address), &narrow, sizeof narrow);
}

INLINE uint32_t length_of(Val array) {
    return array ? (uint32_t)read_at(array - sizeof(Val), false) : 0;
}
