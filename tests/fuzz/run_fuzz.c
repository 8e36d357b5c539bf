/* Any bytes as a sandboxed program under a budget. Nothing may crash or leak, and in each mode the
 * specialised build must end and print just as the traced one does. */
#include <string.h>

#include "eval/rule_table.h"
#include "pmc.h"
#include "tests/fuzz/fuzz.h"

typedef struct {
    char output[4096];
    PmcResult *result;
} Observation;

static void observe(const PmcProgram *program, PmcOptions options, Observation *seen) {
    char input[] = "12 -7 words\nand a second line\n";
    options.input = fmemopen(input, strlen(input), "r");
    options.output = options.errors = fmemopen(seen->output, sizeof seen->output, "w");
    options.sandbox = true;
    options.max_steps = 2000;
    options.max_memory = 1 << 20;
    options.max_depth = 200;
    FUZZ_REQUIRE(options.input && options.output);
    seen->result = pmc_run(program, &options);
    FUZZ_REQUIRE(seen->result);
    pmc_print_report(seen->result, options.errors);
    fclose(options.input);
    fclose(options.output);
}

static void compare_builds(const PmcProgram *program, bool strict, uint32_t layout) {
    uint64_t counts[RULE_COUNT] = {0};
    Observation quick = {0}, traced = {0};
    observe(program, (PmcOptions){.strict = strict, .layout = layout}, &quick);
    observe(program, (PmcOptions){.strict = strict, .layout = layout, .rule_counts = counts},
            &traced);
    if (!(quick.result->used & PMC_USED_TIME)) {
        FUZZ_REQUIRE(quick.result->outcome == traced.result->outcome);
        FUZZ_REQUIRE(quick.result->status == traced.result->status);
        FUZZ_REQUIRE(memcmp(quick.output, traced.output, sizeof quick.output) == 0);
    }
    pmc_free_result(quick.result);
    pmc_free_result(traced.result);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    /* No budget bounds a sleep, and the fuzzer's own descriptors are not the program's. */
    static const char *const DEFINES[] = {"sleep=abs", "usleep=abs", "nanosleep=abs", "read=abs",
                                          NULL};
    PmcSource source = {"/nonexistent/fuzz.c", size ? (const char *)data : "", size,
                        .defines = DEFINES, .confine_includes = true};
    PmcProgram *program = pmc_load(&source);
    FUZZ_REQUIRE(program);
    if (pmc_is_valid(program)) {
        compare_builds(program, false, size % 8 == 0);
        compare_builds(program, true, size % 8 == 1);
    }
    pmc_free_program(program);
    return 0;
}
