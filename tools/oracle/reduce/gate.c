#include "tools/oracle/reduce/gate.h"

#include <string.h>

#include "tools/oracle/judge/behaviour.h"

unsigned reduce_count_lines(const Text *source) {
    unsigned count = 0;
    for (const char *at = source->chars; *(at += strspn(at, " \t\n")); at = strchrnul(at, '\n'))
        count++;
    return count;
}

bool gate_is_closed(const Gate *gate) {
    return gate->job->compiles >= gate->test.last_compile || job_is_late(gate->job);
}

static bool has_same_error(const Program *a, const Program *b) {
    return a->is_invalid_everywhere &&
           strcmp(diagnostics_first_error(&a->base.diagnostics)->message,
                  diagnostics_first_error(&b->base.diagnostics)->message) == 0 &&
           a->base.diagnostics.errors <= b->base.diagnostics.errors;
}

/* The reference is cheap and the compiler is not, so it goes first. */
static bool passes(Gate *gate, Arena *arena, const Subject *candidate) {
    const Program *program = candidate->program, *original = gate->original->program;
    Expectation expectation = {0};
    if (!subject_is_valid(gate->original)) {
        if (!has_same_error(program, original)) return false;
    } else {
        if (!subject_is_valid(candidate) || expectation_obstacle(gate->job, arena, candidate) ||
            program->base.diagnostics.warnings > original->base.diagnostics.warnings ||
            (program->pitfall.message && !original->pitfall.message))
            return false;
        expectation = expectation_of(gate->job, arena, candidate);
        if (expectation.no_verdict || expectation.doubt) return false;
    }
    return gate->test.passes(gate->test.context, candidate, &expectation);
}

bool gate_try(Gate *gate, const Text *source) {
    if (behaviour_same_text(source, &gate->best)) return true;
    if (gate_is_closed(gate)) return false;
    uint32_t known = gate->tried.by_id.count;
    if (names_intern(&gate->tried, source->chars, source->length)->id < known) return false;

    Arena arena = {0};
    Subject candidate =
        subject_variant(gate->job, gate->original, *source, gate->job->options->dialect);
    bool has_passed = passes(gate, &arena, &candidate);
    subject_free(&candidate);
    arena_free(&arena);
    if (!has_passed) return false;
    text_truncate(&gate->best, 0);
    text_append(&gate->best, source->chars, source->length);
    gate->successes++;
    return true;
}
