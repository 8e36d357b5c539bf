/* Any bytes as a PREV'23 program: reading ends, the diagnostics and the tree print, a valid program
 * has a typing derivation, and it ends in the same way in both builds of the rules. */
#include "languages/prev23/parser/types.h"
#include "tests/fuzz/observe.h"

/* The builds have other blocks, and so other addresses. A cast can show those, and so can an index
 * that leaves its array, which --strict rules out. */
static bool may_see_addresses(const Program *program, bool is_stuck_if_strict) {
    for (uint32_t id = 1; id < program->nodes.count; id++) {
        const Node *node = program->nodes.at[id];
        if (node->kind == NODE_INDEX && is_stuck_if_strict) return true;
        if (node->kind == NODE_CAST && node->operand->kind != NODE_CONSTANT &&
            (kind_of(node->type) == TYPE_POINTER || kind_of(node->operand->type) == TYPE_POINTER))
            return true;
        if (node->facts & IS_EXTERNAL && node->kind == NODE_CALL && node->items.count &&
            kind_of(node->items.at[0]->type) == TYPE_POINTER &&
            strcmp(node->name->text, "putString") != 0)
            return true;
    }
    return program->root->type && kind_of(program->root->type) == TYPE_POINTER;
}

static void compare_builds(const PmcProgram *program, const Observer *observer, FILE *sink) {
    FILE *nothing = fopen("/dev/null", "r");
    FUZZ_REQUIRE(nothing);
    enum { PLAIN, TRACED, STRICT, TYPING };
    Observation runs[] = {
        [PLAIN] = observe(program, (PmcOptions){.input = nothing}, sink),
        [TRACED] = observe(program, (PmcOptions){.input = nothing, .observer = observer}, sink),
        [STRICT] = observe(program, (PmcOptions){.input = nothing, .strict = true}, sink),
        [TYPING] = observe(program, (PmcOptions){.observer = observer, .typing = true}, sink),
    };
    FUZZ_REQUIRE(runs[TYPING].result->outcome == PMC_EXIT);
    if (runs[TRACED].result->outcome != PMC_BUDGET &&
        !may_see_addresses(program_of(program), runs[STRICT].result->outcome == PMC_STUCK))
        require_same(runs[PLAIN], runs[TRACED]);
    forget(runs, COUNT_OF(runs));
    fclose(nothing);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    PmcSource source = {"fuzz.p23", size ? (const char *)data : "", size,
                        .is_snippet = size % 4 == 0, .language = "prev23"};
    try_source(&source, compare_builds);
    return 0;
}
