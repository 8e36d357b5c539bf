/* Any bytes as a While program: reading ends, the diagnostics and the tree print, and a valid
 * program ends in the same way, and prints the same, in both builds of the rules. */
#include "tests/fuzz/observe.h"

static void compare_builds(const PmcProgram *program, const Observer *observer, FILE *sink) {
    Observation runs[] = {observe(program, (PmcOptions){0}, sink),
                          observe(program, (PmcOptions){.observer = observer}, sink)};
    require_same(runs[0], runs[1]);
    forget(runs, COUNT_OF(runs));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    PmcSource source = {"fuzz.while", size ? (const char *)data : "", size, .language = "while"};
    try_source(&source, compare_builds);
    return 0;
}
