/* pmc-oracle gen: one random program. */
#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "support/random.h"
#include "tools/oracle/commands/commands.h"
#include "tools/oracle/host/interrupt.h"
#include "tools/oracle/pmc/blame/detour.h"
#include "tools/oracle/pmc/generator/generator.h"

static uint64_t fresh_seed(void) {
    struct timespec now;
    timespec_get(&now, TIME_UTC);
    uint64_t entropy =
        (uint64_t)now.tv_sec << 32 ^ (uint64_t)now.tv_nsec ^ (uint64_t)getpid() << 48;
    return random_mix(entropy) % 1000000000;
}

static bool read_triggers(Arena *arena, const char *list, Triggers *triggers) {
    for (char *rest = list ? arena_printf(arena, "%s", list) : NULL, *name;
         (name = strsep(&rest, ","));) {
        Trigger trigger = trigger_named(arena, name);
        if (!trigger.detour) return complain("there is no trigger '%s'", name);
        LIST_PUSH(arena, triggers, trigger);
    }
    return true;
}

const char *command_program(Arena *arena, const Options *options, uint64_t seed) {
    return generator_program(arena, seed, options->dialect,
                             options->without | (options->word_bits == 32 ? WIDE_WORDS : 0));
}

int command_gen(Arena *arena, const Options *options) {
    Triggers triggers = {0};
    if (!read_triggers(arena, options->around, &triggers)) return ORACLE_ERROR;
    uint64_t seed = options->has_seed ? options->seed : fresh_seed();
    Text text = text_new(arena);
    if (!options->has_seed) text_printf(&text, "/* --seed %" PRIu64 " */\n", seed);
    text_put(&text, triggers_avoid(arena, triggers, command_program(arena, options, seed),
                                   options->dialect));
    if (interrupt_write(text.chars, text.length)) return ORACLE_NO_FAULT;
    complain("cannot write the output: %s", strerror(errno));
    return ORACLE_ERROR;
}
