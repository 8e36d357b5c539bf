/* Runs test programs through pmc-run, in each of its builds. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/runner/verdict.h"

static const char USAGE[] =
    "usage: run-programs [--skip BUILD] [--derivations FOLDER] PMC-RUN FILE-OR-FOLDER...\n"
    "--derivations judges nothing, and leaves the JSON derivation of each program in FOLDER.\n";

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
    const char *derivations; /* an absolute path, or NULL */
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

static void run_build(Runner *runner, const Expectations *e, const Build *build) {
    Run run = launch(runner->pmc_run, build->options, e);
    report(runner, e, build, verdict_on_run(e, &run), &run);
    if (build->is_traced && e->rules.count > 0) {
        run = launch(runner->pmc_run, (const char *[]){"--derive", "json", NULL}, e);
        report(runner, e, build, verdict_on_rules(e, &run), &run);
    }
}

/* Of a long run, the beginning is kept. */
static void keep_derivation(const Runner *runner, const char *test) {
    Arena arena = {0};
    Expectations e = expectations_read(&arena, test, false);
    LIST_PUSH(&arena, &e.options, "--max-steps=400");
    const char *path = arena_printf(&arena, "%s/%s-%s.json", runner->derivations,
                                    basename(files_folder_of(&arena, test)), basename(test));
    Run run = launch(runner->pmc_run, (const char *[]){"--derive", "json", "-o", path, NULL}, &e);
    /* A program that is meant to die of a signal takes the writer with it. */
    if (run.was_killed && run.status == e.status) remove(path);
    arena_free(&arena);
}

static void run_test(Runner *runner, const char *test) {
    runner->programs++;
    if (runner->derivations) {
        keep_derivation(runner, test);
        return;
    }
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
    for (; next + 1 < argc; next += 2) {
        if (strcmp(argv[next], "--skip") == 0)
            runner.skipped = argv[next + 1];
        else if (strcmp(argv[next], "--derivations") == 0)
            runner.derivations = argv[next + 1];
        else
            break;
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
