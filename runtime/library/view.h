/* For the functions that stop early, such as strchr: they look first, then account for the bytes
 * that they used. So they take no longer than in C, and ask nothing of the bytes beyond. */
#pragma once

#include "runtime/memory/access.h"

typedef struct {
    Runtime *runtime;
    Word address;
    const uint8_t *bytes; /* not yet known to be defined */
    size_t room;          /* how many there are */
} View;

static inline View view_open(Runtime *runtime, Word address) {
    View view = {.runtime = runtime, .address = address};
    view.bytes = access_peek(runtime, address, &view.room);
    return view;
}

/* Gets stuck unless the first `count` bytes exist and, under --strict, are defined. */
static inline void view_use(const View *view, size_t count) {
    if (count > view->room || view->runtime->memory.strict)
        access_read(view->runtime, view->address, count);
}

/* A search stopped at this offset, or ran out of room there. Gives the address. */
static inline Word view_stop_at(const View *view, size_t offset) {
    view_use(view, offset + 1);
    return view->address + (Word)offset;
}
