#include "runtime/memory/pool.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "support/compiler.h"

struct PoolLink {
    struct PoolLink *next;
};

enum { CHUNK_BYTES = 64 << 10 };

/* Under ASan everything comes from the host, so that it sees our own overruns. */
static bool is_small(size_t size) { return size <= POOL_LARGEST_SMALL && !UNDER_ASAN; }

static bool add_chunk(Pool *pool) {
    struct PoolLink *chunk = malloc(CHUNK_BYTES);
    if (!chunk) return false;
    chunk->next = pool->chunks;
    pool->chunks = chunk;
    pool->next = (char *)(chunk + 1);
    pool->left = CHUNK_BYTES - sizeof *chunk;
    return true;
}

static void *take_small(Pool *pool, size_t size) {
    struct PoolLink **list = &pool->free_lists[size / POOL_GRAIN];
    struct PoolLink *reused = *list;
    if (reused) {
        *list = reused->next;
        return reused;
    }
    if (size > pool->left && !add_chunk(pool)) return NULL;
    pool->left -= size;
    pool->next += size;
    return pool->next - size;
}

void *pool_take(Pool *pool, size_t size) {
    if (!is_small(size)) return calloc(1, size);
    char *bytes = take_small(pool, size);
    if (!bytes) return NULL;
    /* For a few words, this beats one call of memset. */
    for (size_t at = 0; at < size; at += POOL_GRAIN) memset(bytes + at, 0, POOL_GRAIN);
    return bytes;
}

void pool_give_back(Pool *pool, void *bytes, size_t size) {
    if (!is_small(size)) {
        free(bytes);
        return;
    }
    struct PoolLink *link = bytes;
    link->next = pool->free_lists[size / POOL_GRAIN];
    pool->free_lists[size / POOL_GRAIN] = link;
}

void pool_destroy(Pool *pool) {
    while (pool->chunks) {
        struct PoolLink *chunk = pool->chunks;
        pool->chunks = chunk->next;
        free(chunk);
    }
}
