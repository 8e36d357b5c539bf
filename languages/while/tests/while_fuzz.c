/* Any bytes as a While program: reading ends, the diagnostics and the tree print, and a valid
 * program ends in the same way, and prints the same, in both builds of the rules. */
#include <string.h>

#include "semantics/events.h"
#include "tests/fuzz/fuzz.h"

enum { STEPS = 300, MEMORY = 16 << 10 };

typedef struct {
    PmcResult *result;
    char *output;
    size_t size;
} Observation;

static const char *keep_nothing(void *context, const Event *event) {
    Arena *scratch = context;
    event_copy(scratch, event);
    arena_free(scratch);
    return NULL;
}

static Observation observe(const PmcProgram *program, const Observer *observer, FILE *sink) {
    Observation seen = {0};
    FILE *output = open_memstream(&seen.output, &seen.size);
    FUZZ_REQUIRE(output);
    PmcOptions options = {
        .output = output, .max_steps = STEPS, .max_memory = MEMORY, .observer = observer};
    seen.result = pmc_run(program, &options);
    fclose(output);
    FUZZ_REQUIRE(seen.result);
    pmc_print_report(seen.result, sink);
    return seen;
}

static void compare_builds(const PmcProgram *program, FILE *sink) {
    Arena arena = {0}, scratch = {0};
    Text tree = text_new(&arena);
    program->language->print_tree(program, &tree);
    Observer observer = {&scratch, keep_nothing, &arena, .wants_meanings = true};
    Observation runs[] = {observe(program, NULL, sink), observe(program, &observer, sink)};
    FUZZ_REQUIRE(runs[0].result->outcome == runs[1].result->outcome);
    FUZZ_REQUIRE(runs[0].result->rule == runs[1].result->rule);
    FUZZ_REQUIRE(strcmp(runs[0].output, runs[1].output) == 0);
    for (size_t i = 0; i < COUNT_OF(runs); i++) {
        pmc_free_result(runs[i].result);
        free(runs[i].output);
    }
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
