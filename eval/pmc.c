/* The public interface, include/pmc.h. */
#include "pmc.h"

#include <stdlib.h>

#include "eval/run.h"
#include "runtime/library/library.h"

const char *pmc_version(void) { return PMC_VERSION; }

PmcProgram *pmc_load(const PmcSource *source) {
    return (PmcProgram *)program_load(source, library_prelude());
}

static PmcOptions with_defaults(const PmcOptions *given, const char *const *argv) {
    PmcOptions options = given ? *given : (PmcOptions){0};
    if (!options.argv) options.argv = argv;
    if (!options.input) options.input = stdin;
    if (!options.output) options.output = stdout;
    if (!options.errors) options.errors = stderr;
    if (!options.max_memory) options.max_memory = PMC_DEFAULT_MAX_MEMORY;
    if (!options.max_depth) options.max_depth = PMC_DEFAULT_MAX_DEPTH;
    return options;
}

PmcResult *pmc_run(const PmcProgram *program, const PmcOptions *options) {
    Report *report = calloc(1, sizeof *report);
    if (!report) return NULL;
    report->program = program_of(program);
    if (!pmc_is_valid(program)) {
        report_reject(report);
        return &report->result;
    }
    const char *argv[] = {program->sources.files.count ? program->sources.files.at[0]->path : "",
                          NULL};
    PmcOptions complete = with_defaults(options, argv);
    if (run_to_end(report, &complete)) return &report->result;
    pmc_free_result(&report->result);
    return NULL;
}

void pmc_print_report(const PmcResult *result, FILE *stream) {
    report_print((const Report *)result, stream);
}

void pmc_free_result(PmcResult *result) {
    if (!result) return;
    arena_free(&((Report *)result)->arena);
    free(result);
}

const char *pmc_outcome_name(PmcOutcome outcome) {
    static const char *const NAMES[] = {
        [PMC_EXIT] = "exit",   [PMC_UNCAUGHT] = "uncaught", [PMC_REJECTED] = "rejected",
        [PMC_STUCK] = "stuck", [PMC_BUDGET] = "budget",     [PMC_SIGNAL] = "signal",
    };
    return NAMES[outcome];
}

size_t pmc_rule_count(void) { return RULE_COUNT; }

const char *pmc_rule_id(size_t rule) { return rule < RULE_COUNT ? rule_id((Rule)rule) : NULL; }
