/* A short run of a program, for a target that compares the builds of a language's rules. */
#pragma once

#include <string.h>

#include "semantics/events.h"
#include "tests/fuzz/fuzz.h"

typedef struct {
    PmcResult *result;
    char *output;
    size_t size;
} Observation;

/* For an Observer whose context is an arena. */
static inline const char *keep_nothing(void *context, const Event *event) {
    Arena *scratch = context;
    event_copy(scratch, event);
    arena_free(scratch);
    return NULL;
}

/* The report goes to `sink`. */
static inline Observation observe(const PmcProgram *program, PmcOptions options, FILE *sink) {
    Observation seen = {0};
    options.output = open_memstream(&seen.output, &seen.size);
    options.max_steps = 300;
    options.max_memory = 16 << 10;
    FUZZ_REQUIRE(options.output);
    seen.result = pmc_run(program, &options);
    fclose(options.output);
    FUZZ_REQUIRE(seen.result);
    pmc_print_report(seen.result, sink);
    return seen;
}

static inline void require_same(Observation a, Observation b) {
    FUZZ_REQUIRE(a.result->outcome == b.result->outcome && a.result->rule == b.result->rule);
    FUZZ_REQUIRE(a.result->value == b.result->value);
    FUZZ_REQUIRE(a.size == b.size && memcmp(a.output, b.output, a.size) == 0);
}

static inline void forget(Observation *runs, size_t count) {
    for (size_t i = 0; i < count; i++) {
        pmc_free_result(runs[i].result);
        free(runs[i].output);
    }
}

typedef void CompareBuilds(const PmcProgram *program, const Observer *observer, FILE *sink);

/* Reads a source and prints its diagnostics. A valid one has its tree printed, and is compared. */
static inline void try_source(const PmcSource *source, CompareBuilds *compare) {
    PmcProgram *program = pmc_load(source);
    FILE *sink = fopen("/dev/null", "w");
    FUZZ_REQUIRE(program && sink);
    pmc_print_diagnostics(program, true, sink);
    if (pmc_is_valid(program)) {
        Arena arena = {0}, scratch = {0};
        Text tree = text_new(&arena);
        program->language->print_tree(program, &tree);
        compare(program, &(Observer){&scratch, keep_nothing, &arena, .wants_meanings = true}, sink);
        arena_free(&arena);
    }
    fclose(sink);
    pmc_free_program(program);
}
