/* pmc-oracle gen: one random program. */
#include <inttypes.h>
#include <time.h>
#include <unistd.h>

#include "support/random.h"
#include "tools/oracle/commands/commands.h"
#include "tools/oracle/pmc/generator/generator.h"

static uint64_t fresh_seed(void) {
    struct timespec now;
    timespec_get(&now, TIME_UTC);
    uint64_t entropy =
        (uint64_t)now.tv_sec << 32 ^ (uint64_t)now.tv_nsec ^ (uint64_t)getpid() << 48;
    return random_mix(entropy) % 1000000000;
}

int command_gen(Arena *arena, const Options *options) {
    uint64_t seed = options->has_seed ? options->seed : fresh_seed();
    if (!options->has_seed) printf("/* --seed %" PRIu64 " */\n", seed);
    fputs(generator_program(arena, seed, options->dialect, options->without), stdout);
    return ORACLE_NO_FAULT;
}
