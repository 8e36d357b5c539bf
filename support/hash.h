/* uthash, with its tables in an arena. Define HASH_ARENA as that arena before using them. */
#pragma once

#include "support/arena.h"

#define uthash_malloc(size) arena_alloc(HASH_ARENA, size)
#define uthash_free(pointer, size) (void)0
#define uthash_fatal(message) arena_exhausted(HASH_ARENA)
#include <uthash.h>
