#include "support/arena.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct ArenaChunk {
    struct ArenaChunk *previous;
    char bytes[];
};

enum { ALIGNMENT = 8, SMALLEST_CHUNK = 8 << 10, LARGEST_CHUNK = 1 << 20 };

void arena_exhausted(Arena *arena) {
    if (arena->on_exhausted) longjmp(*arena->on_exhausted, 1);
    fputs("pmc: out of memory\n", stderr);
    abort();
}

static char *keep_chunk(Arena *arena, struct ArenaChunk *chunk, size_t size) {
    if (!chunk) arena_exhausted(arena);
    chunk->previous = arena->chunks;
    arena->chunks = chunk;
    arena->total += size;
    return chunk->bytes;
}

/* For one allocation. */
static char *add_chunk(Arena *arena, size_t size) {
    return keep_chunk(arena, calloc(1, sizeof(struct ArenaChunk) + size), size);
}

/* Shared chunks grow with the arena, and are cleared as they are used, so that a short run touches
 * few pages. */
static size_t next_chunk_size(const Arena *arena) {
    if (arena->total < SMALLEST_CHUNK) return SMALLEST_CHUNK;
    return arena->total < LARGEST_CHUNK ? arena->total : LARGEST_CHUNK;
}

void *arena_alloc(Arena *arena, size_t size) {
    if (size > SIZE_MAX / 2) arena_exhausted(arena);
    /* With a chunk for each allocation, ASan sees an overrun. */
    if (UNDER_ASAN) return add_chunk(arena, size);
    size = size ? (size + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1) : ALIGNMENT;
    if (size > arena->left) {
        size_t chunk_size = next_chunk_size(arena);
        if (size > chunk_size / 4) return add_chunk(arena, size);
        arena->next = keep_chunk(arena, malloc(sizeof(struct ArenaChunk) + chunk_size), chunk_size);
        arena->left = chunk_size;
    }
    char *bytes = arena->next;
    arena->next += size;
    arena->left -= size;
    return memset(bytes, 0, size);
}

void *arena_enlarge(Arena *arena, void *block, size_t old_size, size_t size) {
    if (!block) return add_chunk(arena, size);
    struct ArenaChunk **link = &arena->chunks;
    while ((*link)->bytes != block) link = &(*link)->previous;
    struct ArenaChunk *chunk = realloc(*link, sizeof *chunk + size);
    if (!chunk) arena_exhausted(arena);
    *link = chunk;
    arena->total += size - old_size;
    return chunk->bytes;
}

void *arena_copy(Arena *arena, const void *bytes, size_t size) {
    void *copy = arena_alloc(arena, size);
    return size ? memcpy(copy, bytes, size) : copy;
}

char *arena_copy_text(Arena *arena, const char *chars, size_t length) {
    char *copy = arena_alloc(arena, length + 1);
    return length ? memcpy(copy, chars, length) : copy;
}

char *arena_vprintf(Arena *arena, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    if (length < 0) arena_exhausted(arena);
    char *text = arena_alloc(arena, (size_t)length + 1);
    vsnprintf(text, (size_t)length + 1, format, arguments);
    return text;
}

char *arena_printf(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vprintf(arena, format, arguments);
    va_end(arguments);
    return text;
}

void arena_free(Arena *arena) {
    struct ArenaChunk *chunk = arena->chunks;
    *arena = (Arena){.on_exhausted = arena->on_exhausted};
    while (chunk) {
        struct ArenaChunk *previous = chunk->previous;
        free(chunk);
        chunk = previous;
    }
}
