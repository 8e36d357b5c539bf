/* Any bytes as a While program: reading ends, the diagnostics and the tree print, and a valid
 * program ends in the same way, and prints the same, in both builds of the rules. */
#include "tests/fuzz/observe.h"

static void compare_builds(const PmcProgram *program, FILE *sink) {
    Arena arena = {0}, scratch = {0};
    Text tree = text_new(&arena);
    program->language->print_tree(program, &tree);
    Observer observer = {&scratch, keep_nothing, &arena, .wants_meanings = true};
    Observation runs[] = {observe(program, (PmcOptions){0}, sink),
                          observe(program, (PmcOptions){.observer = &observer}, sink)};
    require_same(runs[0], runs[1]);
    forget(runs, COUNT_OF(runs));
    arena_free(&arena);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    PmcSource source = {"fuzz.while", size ? (const char *)data : "", size, .language = "while"};
    PmcProgram *program = pmc_load(&source);
    FILE *sink = fopen("/dev/null", "w");
    FUZZ_REQUIRE(program && sink);
    pmc_print_diagnostics(program, true, sink);
    if (pmc_is_valid(program)) compare_builds(program, sink);
    fclose(sink);
    pmc_free_program(program);
    return 0;
}
