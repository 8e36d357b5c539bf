/* Runs test programs through pmc-run, in each of its builds. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/runner/verdict.h"

static const char USAGE[] = "usage: run-programs [--skip BUILD] PMC-RUN FILE-OR-FOLDER...\n";

typedef struct {
    const char *name;
    bool is_strict, is_traced;
    const char *options[5];
} Build;

static const Build BUILDS[] = {
    {"default", false, false, {NULL}},
    {"strict", true, false, {"--strict", NULL}},
    {"traced", false, true, {"--derive", "trace", "-o", "/dev/null", NULL}},
};

typedef struct {
    const char *pmc_run;
    const char *skipped;
    unsigned programs, failures;
} Runner;

static bool is_skipped(const Runner *runner, const Expectations *e, const Build *build) {
    for (uint32_t i = 0; i < e->skipped.count; i++)
        if (strcmp(e->skipped.at[i], build->name) == 0) return true;
    return strcmp(runner->skipped, build->name) == 0;
}

static void report(Runner *runner, const Expectations *e, const Build *build, Text faults,
                   const Run *run) {
    if (faults.length == 0) return;
    runner->failures++;
    printf("FAIL %s (%s)\n%s", e->test, build->name, faults.chars);
    if (run->errors.length) printf("  its standard error:\n%.4000s\n", run->errors.chars);
    fflush(stdout);
}

static bool can_derive(const Runner *runner, const Expectations *e) {
    Run run = launch(runner->pmc_run, (const char *[]){"--derive", "trace", "--version", NULL}, e);
    return run.status == 0;
}

static void run_build(Runner *runner, const Expectations *e, const Build *build) {
    if (build->is_traced && !can_derive(runner, e)) return;
    Run run = launch(runner->pmc_run, build->options, e);
    report(runner, e, build, verdict_on_run(e, &run), &run);
    if (build->is_traced && e->rules.count > 0) {
        run = launch(runner->pmc_run, (const char *[]){"--derive", "json", NULL}, e);
        report(runner, e, build, verdict_on_rules(e, &run), &run);
    }
}

static void run_test(Runner *runner, const char *test) {
    runner->programs++;
    for (const Build *build = BUILDS; build < BUILDS + COUNT_OF(BUILDS); build++) {
        Arena arena = {0};
        Expectations e = expectations_read(&arena, test, build->is_strict);
        if (!is_skipped(runner, &e, build)) run_build(runner, &e, build);
        arena_free(&arena);
    }
}

static void run_path(Runner *runner, Arena *arena, const char *path) {
    if (!files_is_folder(path)) {
        run_test(runner, path);
        return;
    }
    Strings entries = files_in(arena, path);
    for (uint32_t i = 0; i < entries.count; i++)
        if (files_is_program(entries.at[i])) run_test(runner, entries.at[i]);
}

int main(int argc, char **argv) {
    Runner runner = {.skipped = ""};
    int next = 1;
    if (argc > 2 && strcmp(argv[1], "--skip") == 0) {
        runner.skipped = argv[2];
        next = 3;
    }
    if (argc - next < 2) {
        fputs(USAGE, stderr);
        return 2;
    }
    char *pmc_run = realpath(argv[next], NULL);
    if (!pmc_run) files_give_up(argv[next]);
    runner.pmc_run = pmc_run;

    Arena arena = {0};
    while (++next < argc) run_path(&runner, &arena, argv[next]);
    arena_free(&arena);
    free(pmc_run);
    printf("%u programs, %u failed runs\n", runner.programs, runner.failures);
    return runner.programs == 0 || runner.failures > 0;
}
