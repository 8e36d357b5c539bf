#include "tests/unit/hand_built.h"

#include <inttypes.h>

#include "eval/language.h"
#include "runtime/library/library.h"
#include "tests/unit/unit.h"

void hand_built_adopt(Program *program, Node *statement) {
    Arena *arena = &program->base.arena;
    Node *function = build_function(arena, names_intern_string(&program->base.names, "main"),
                                    NO_NODES, false, build_block(arena, NODES(arena, statement)));
    program->base.language = &pmc_language;
    program->is_snippet = program->ends_with_value = true;
    program_adopt(program, build_program(arena, NODES(arena, function)), library_prelude());
}

static void assert_gives(const Program *program, PmcOptions options, Rule rule, Word expected) {
    PmcResult *result = pmc_run(&program->base, &options);
    assert_non_null(result);
    if (result->outcome != PMC_EXIT) fail_msg("%s: %s", rule_id(rule), result->message);
    Word actual = result->has_value ? result->value : result->status;
    pmc_free_result(result);
    if (actual != expected)
        fail_msg("%s: expected %" PRId64 ", got %" PRId64, rule_id(rule), expected, actual);
}

void assert_derives(const Program *program, Rule rule, Word expected) {
    uint64_t counts[RULE_COUNT] = {0};
    assert_gives(program, (PmcOptions){0}, rule, expected);
    assert_gives(program, (PmcOptions){.strict = true}, rule, expected);
    assert_gives(program, (PmcOptions){.rule_counts = counts}, rule, expected);
    if (counts[rule] == 0) fail_msg("%s is never concluded", rule_id(rule));
}

Node *hand_built_comparison(Arena *arena, Operator op, Node *left, Node *right) {
    return build_node(arena, (Node){.kind = NODE_CMP, .op = op, .parts = {left, right}});
}

Node *hand_built_do_with_step(Arena *arena, Node *condition, Node *body, Node *step) {
    return build_node(arena, (Node){.kind = NODE_CWHILE, .parts = {condition, body, step}});
}
