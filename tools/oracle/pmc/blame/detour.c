#include "tools/oracle/pmc/blame/detour.h"

#include <stdlib.h>
#include <string.h>

#include "tools/oracle/pmc/rewrite/changes.h"
#include "tools/oracle/pmc/rewrite/guards.h"

#define DETOUR(id_, sentence_, rules_, ...) \
    {.id = (id_), .sentence = (sentence_), .rules = (rules_), .clauses = __VA_ARGS__},

const Detour detours[] = {
#include "tools/oracle/pmc/blame/detours.def"
    {0},
};

const char *trigger_name(Arena *arena, Trigger trigger) {
    if (trigger.only == ANY_CONSTRUCT) return trigger.detour->id;
    return arena_printf(arena, "%s:%s", trigger.detour->id, rule_id(trigger.only));
}

Trigger trigger_named(Arena *arena, const char *name) {
    char *rule = arena_printf(arena, "%s", name);
    const char *id = strsep(&rule, ":");
    Construct only = rule ? rule_with_id(rule) : ANY_CONSTRUCT;
    for (const Detour *detour = detours; detour->id; detour++)
        if (strcmp(detour->id, id) == 0 && (!rule || only != ANY_CONSTRUCT))
            return (Trigger){detour, only};
    return (Trigger){0};
}

bool trigger_is_in(Trigger trigger, Program *program) {
    if (!trigger.detour || !pmc_is_valid(&program->base)) return false;
    Arena arena = {0};
    Rewriter rewriter = rewriter_run(&arena, program, trigger.detour->clauses, trigger.only);
    arena_free(&arena);
    return !rules_is_empty(&rewriter.sites);
}

static Program *load(const char *source, PmcDialect dialect) {
    PmcProgram *program = pmc_load(
        &(PmcSource){.path = "p.c", .text = source, .length = strlen(source), .dialect = dialect});
    if (!program) abort();
    return program_of(program);
}

bool trigger_is_in_source(Trigger trigger, const char *source, PmcDialect dialect) {
    Program *program = load(source, dialect);
    bool is_in = trigger_is_in(trigger, program);
    program_free(program);
    return is_in;
}

/* One detour may bring in the trigger of another, so they go round more than once. */
const char *triggers_avoid(Arena *arena, Triggers triggers, const char *source,
                           PmcDialect dialect) {
    enum { ROUNDS = 2 };
    Program *program = load(source, dialect);
    for (uint32_t turn = 0; turn < ROUNDS * triggers.count && pmc_is_valid(&program->base);
         turn++) {
        Trigger trigger = triggers.at[turn % triggers.count];
        if (!trigger.detour) continue;
        Arena scratch = {0};
        Rewriter rewriter = rewriter_run(&scratch, program, trigger.detour->clauses, trigger.only);
        if (!rules_is_empty(&rewriter.sites)) {
            source = arena_printf(arena, "%s", rewriter_source(&rewriter).chars);
            program_free(program);
            program = load(source, dialect);
        }
        arena_free(&scratch);
    }
    program_free(program);
    return source;
}
