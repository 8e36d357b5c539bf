/* Any bytes as a C0 program: reading ends, the diagnostics and the tree print, and a valid program
 * ends in the same way in both builds of the rules. */
#include "tests/fuzz/observe.h"

static void compare_builds(const PmcProgram *program, const Observer *observer, FILE *sink) {
    Observation runs[] = {
        observe(program, (PmcOptions){.errors = sink, .max_depth = 100}, sink),
        observe(program, (PmcOptions){.errors = sink, .max_depth = 100, .observer = observer},
                sink),
    };
    require_same(runs[0], runs[1]);
    forget(runs, COUNT_OF(runs));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const DIALECTS[] = {"l1", "l2", "l3"};
    PmcSource source = {"fuzz.l4",
                        size ? (const char *)data : "",
                        size,
                        .is_snippet = size % 4 == 0,
                        .language = "c0",
                        .dialect_name = size % 32 < 3 ? DIALECTS[size % 32] : NULL};
    try_source(&source, compare_builds);
    return 0;
}
