/* Any bytes as a C0 program: reading ends, the diagnostics and the tree print, and a valid program
 * ends in the same way in both builds of the rules. */
#include "tests/fuzz/observe.h"

static void compare_builds(const PmcProgram *program, FILE *sink) {
    Arena arena = {0}, scratch = {0};
    Text tree = text_new(&arena);
    program->language->print_tree(program, &tree);
    Observer observer = {&scratch, keep_nothing, &arena, .wants_meanings = true};
    Observation runs[] = {
        observe(program, (PmcOptions){.errors = sink, .max_depth = 100}, sink),
        observe(program, (PmcOptions){.errors = sink, .max_depth = 100, .observer = &observer},
                sink),
    };
    require_same(runs[0], runs[1]);
    forget(runs, COUNT_OF(runs));
    arena_free(&arena);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const DIALECTS[] = {"l1", "l2", "l3"};
    PmcSource source = {"fuzz.l4",
                        size ? (const char *)data : "",
                        size,
                        .is_snippet = size % 4 == 0,
                        .language = "c0",
                        .dialect_name = size % 32 < 3 ? DIALECTS[size % 32] : NULL};
    PmcProgram *program = pmc_load(&source);
    FILE *sink = fopen("/dev/null", "w");
    FUZZ_REQUIRE(program && sink);
    pmc_print_diagnostics(program, true, sink);
    if (pmc_is_valid(program)) compare_builds(program, sink);
    fclose(sink);
    pmc_free_program(program);
    return 0;
}
