/* Host memory for the blocks of μ. Small sizes come from free lists, with no header. */
#pragma once

#include <stddef.h>

enum { POOL_GRAIN = 8, POOL_LARGEST_SMALL = 512 };

/* A zeroed Pool is empty and ready. */
typedef struct {
    struct PoolLink *free_lists[POOL_LARGEST_SMALL / POOL_GRAIN + 1];
    struct PoolLink *chunks;
    char *next;
    size_t left;
} Pool;

/* Zeroed bytes, or NULL. `size` is a multiple of POOL_GRAIN, and not 0. */
void *pool_take(Pool *pool, size_t size);
void pool_give_back(Pool *pool, void *bytes, size_t size);
/* Frees what was small. What was larger must have been given back. */
void pool_destroy(Pool *pool);
