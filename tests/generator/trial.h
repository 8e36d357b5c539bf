/* Running a source text under the semantics, for the tests of the generator and the suite. */
#pragma once

#include "eval/rule_table.h"
#include "parser/dialects/dialect.h"
#include "support/text.h"
#include "tests/unit/unit.h"

#include "pmc.h"

typedef struct {
    const char *output, *errors;
    int status;
} Behaviour;

bool behaviour_equal(Behaviour a, Behaviour b);

/* As "p.c". The caller frees it. */
Program *trial_load(const char *source, PmcDialect dialect);
/* Requires that it has no error, no warning, and none of its dialect's pitfalls. */
Program *trial_load_clean(const char *source, PmcDialect dialect);

/* Requires that the run ends in a way that the dialect defines, and depends on nothing outside. */
Behaviour trial_run(Arena *arena, const Program *program, PmcOptions options);
/* Requires that the fast, the strict and the traced build agree, under two layouts. The traced
 * one raises `rule_counts`. */
Behaviour trial_run_all_builds(Arena *arena, const Program *program, uint64_t max_steps,
                               uint64_t *rule_counts);

/* Can a source text of the dialect make a run conclude the rule? */
bool trial_can_reach(PmcDialect dialect, Rule rule);
/* Requires that just the rules that the dialect can reach have a count. */
void assert_covers(PmcDialect dialect, const uint64_t *rule_counts);
