/* Seeded pseudo-random numbers that are the same on every machine (the SplitMix64 generator). */
#pragma once

#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

/* Scatters the bits of a number; no two numbers give the same result. */
static inline uint64_t random_mix(uint64_t bits) {
    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return bits ^ bits >> 31;
}

static inline uint64_t random_next(Random *random) {
    return random_mix(random->state += UINT64_C(0x9E3779B97F4A7C15));
}

/* A number in 0 … bound - 1. */
static inline uint32_t random_below(Random *random, uint32_t bound) {
    return (uint32_t)((random_next(random) >> 32) * bound >> 32);
}
