/* An allocator for things that all die together. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include "support/compiler.h"

/* A zeroed Arena is empty and ready. */
typedef struct {
    struct ArenaChunk *chunks;
    char *next;
    size_t left;
    size_t total;          /* bytes taken from the host */
    jmp_buf *on_exhausted; /* where to go when the host has no more; NULL aborts */
} Arena;

/* Zeroed memory, aligned for pointers and words. Never NULL. */
void *arena_alloc(Arena *arena, size_t size) __attribute__((returns_nonnull));
void *arena_copy(Arena *arena, const void *bytes, size_t size);
/* A copy with a NUL after it. */
char *arena_copy_text(Arena *arena, const char *chars, size_t length);
char *arena_printf(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
char *arena_vprintf(Arena *arena, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
/* Lengthens a block that only this function has made (or NULL), leaving no old copy behind. The
 * new bytes are not zeroed. It searches the arena, so it is for a few large blocks. */
void *arena_enlarge(Arena *arena, void *block, size_t old_size, size_t size);
/* Reports that the host is out of memory, for those who allocate beside the arena. */
_Noreturn void arena_exhausted(Arena *arena);
/* Frees everything; the arena can be used again. */
void arena_free(Arena *arena);

#define ARENA_NEW(arena, Type) ((Type *)arena_alloc(arena, sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_alloc(arena, sizeof(Type) * (count)))
