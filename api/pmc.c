/* The public interface, include/pmc.h. */
#include "pmc.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "languages/registry.h"

const char *pmc_version(void) { return PMC_VERSION; }

static const Language *language_named(const char *name) {
    return name ? registry_find(name) : registry_at(0);
}

const char *pmc_language_name(size_t index) {
    const Language *language = registry_at(index);
    return language ? language->name : NULL;
}

const char *pmc_language_of_path(const char *path) { return registry_for_path(path)->name; }

static bool choose_dialect(const Language *language, PmcSource *source) {
    for (size_t i = 0; language->dialects && language->dialects[i]; i++) {
        source->dialect = (PmcDialect)i;
        if (strcmp(language->dialects[i], source->dialect_name) == 0) return true;
    }
    return false;
}

PmcProgram *pmc_load(const PmcSource *source) {
    const Language *language = language_named(source->language);
    PmcSource chosen = *source;
    if (!language || (source->dialect_name && !choose_dialect(language, &chosen))) {
        errno = EINVAL;
        return NULL;
    }
    PmcProgram *program = language->load(&chosen);
    if (program) program->language = language;
    return program;
}

bool pmc_is_valid(const PmcProgram *program) { return program->diagnostics.errors == 0; }

void pmc_print_diagnostics(const PmcProgram *program, bool with_warnings, FILE *stream) {
    diagnostics_print(&program->diagnostics, with_warnings, stream);
}

void pmc_free_program(PmcProgram *program) { program_release(program); }

static PmcOptions with_defaults(const Language *language, const PmcOptions *given,
                                const char *const *argv) {
    PmcOptions options = given ? *given : (PmcOptions){0};
    if (!options.argv) options.argv = argv;
    if (!options.input) options.input = stdin;
    if (!options.output) options.output = stdout;
    if (!options.errors) options.errors = stderr;
    if (!options.max_memory) options.max_memory = PMC_DEFAULT_MAX_MEMORY;
    if (!options.max_depth) options.max_depth = language->max_depth;
    if (!options.max_depth) options.max_depth = PMC_DEFAULT_MAX_DEPTH;
    return options;
}

PmcResult *pmc_run(const PmcProgram *program, const PmcOptions *options) {
    if (options && options->typing && !program->language->derives_types) {
        errno = EINVAL;
        return NULL;
    }
    Report *report = calloc(1, sizeof *report);
    if (!report) return NULL;
    report->program = program;
    if (program_is_rejected(program, options)) {
        report_reject(report);
        return &report->result;
    }
    const char *argv[] = {program->sources.files.count ? program->sources.files.at[0]->path : "",
                          NULL};
    PmcOptions complete = with_defaults(program->language, options, argv);
    if (program->language->run(report, &complete)) return &report->result;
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
        [PMC_EXIT] = "exit",   [PMC_UNCAUGHT] = "uncaught",   [PMC_REJECTED] = "rejected",
        [PMC_STUCK] = "stuck", [PMC_BUDGET] = "budget",       [PMC_SIGNAL] = "signal",
        [PMC_ERROR] = "error", [PMC_EXCEPTION] = "exception",
    };
    return NAMES[outcome];
}

size_t pmc_language_rule_count(const char *language) {
    const Language *found = language_named(language);
    return found ? found->calculus->rule_count : 0;
}

const char *pmc_language_rule_id(const char *language, size_t rule) {
    if (rule >= pmc_language_rule_count(language)) return NULL;
    return language_named(language)->calculus->rules[rule].id;
}

size_t pmc_rule_count(void) { return pmc_language_rule_count(NULL); }

const char *pmc_rule_id(size_t rule) { return pmc_language_rule_id(NULL, rule); }
