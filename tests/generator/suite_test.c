/* Each case of the suite is what its heading says, and together they aim at every rule. */
#include <string.h>

#include "tests/generator/trial.h"
#include "tools/oracle/pmc/suite/suite.h"

enum { MAX_STEPS = 1000 };

static void check_invalid(const SuiteCase *test, PmcDialect dialect) {
    Program *program = trial_load(test->source, dialect);
    if (!program->is_invalid_everywhere) fail_msg("%s need not be refused", test->name);
    program_free(program);
}

static void check_valid(Arena *arena, const SuiteCase *test, PmcDialect dialect) {
    uint64_t rule_counts[RULE_COUNT] = {0};
    Program *program = trial_load_clean(test->source, dialect);
    trial_run_all_builds(arena, program, MAX_STEPS, rule_counts);
    for (uint32_t i = 0; i < test->rules.count; i++)
        if (!rule_counts[test->rules.at[i]])
            fail_msg("%s does not conclude %s", test->name, rule_id(test->rules.at[i]));
    program_free(program);
}

static void check_heading(SuiteCases cases, uint32_t index) {
    const SuiteCase *test = &cases.at[index];
    assert_int_equal(strspn(test->name, "abcdefghijklmnopqrstuvwxyz0123456789-"),
                     strlen(test->name));
    for (uint32_t i = 0; i < index; i++) assert_string_not_equal(cases.at[i].name, test->name);
    assert_int_equal(test->purpose[strlen(test->purpose) - 1], '.');
    assert_true(test->rules.count > 0);
    for (uint32_t i = 0; i < test->rules.count; i++)
        assert_in_range(test->rules.at[i], 0, RULE_COUNT - 1);
}

static void cases_are_as_claimed_and_aim_at_every_rule(void **state) {
    (void)state;
    for (PmcDialect dialect = 0; dialect < (PmcDialect)DIALECT_COUNT; dialect++) {
        Arena arena = {0};
        uint64_t aimed_at[RULE_COUNT] = {0};
        SuiteCases cases = suite_cases(&arena, dialect, 0);
        for (uint32_t i = 0; i < cases.count; i++) {
            check_heading(cases, i);
            if (cases.at[i].is_invalid) {
                check_invalid(&cases.at[i], dialect);
            } else {
                check_valid(&arena, &cases.at[i], dialect);
                aimed_at[cases.at[i].rules.at[0]]++;
            }
        }
        assert_covers(dialect, aimed_at);
        arena_free(&arena);
    }
}

static void the_easiest_case_comes_first(void **state) {
    (void)state;
    Arena arena = {0};
    for (PmcDialect dialect = 0; dialect < (PmcDialect)DIALECT_COUNT; dialect++) {
        SuiteCases cases = suite_cases(&arena, dialect, 0);
        assert_string_equal(cases.at[0].source, "int main() { return 3; }\n");
        assert_true(cases.at[cases.count - 1].is_invalid);
    }
    arena_free(&arena);
}

/* Gives false if the case needs a rule that neither it nor an easier one names. A χ rule needs no
 * code of its own, so any case may use one. */
static bool builds_on_earlier(const SuiteCase *test, PmcDialect dialect, bool *is_known) {
    Arena arena = {0};
    uint64_t rule_counts[RULE_COUNT] = {0};
    Program *program = trial_load(test->source, dialect);
    trial_run(&arena, program, (PmcOptions){.rule_counts = rule_counts});
    program_free(program);
    arena_free(&arena);

    bool is_in_order = true;
    for (uint32_t i = 0; i < test->rules.count; i++) is_known[test->rules.at[i]] = true;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        if (!rule_counts[rule] || is_known[rule] || rule_is_flag_rule(rule)) continue;
        print_error("%s: %s needs %s too soon\n", dialect_name(dialect), test->name, rule_id(rule));
        is_in_order = false;
    }
    return is_in_order;
}

/* Else the scorecard of an unfinished compiler would blame a rule for the lack of another. */
static void no_case_needs_a_rule_before_that_rules_turn(void **state) {
    (void)state;
    int too_soon = 0;
    for (PmcDialect dialect = 0; dialect < (PmcDialect)DIALECT_COUNT; dialect++) {
        Arena arena = {0};
        /* Those of `int main() { return 3; }`. */
        bool is_known[RULE_COUNT] = {[RULE_PROG] = true,
                                     [RULE_FUN] = true,
                                     [RULE_CALL] = true,
                                     [RULE_BLOCK_0] = true,
                                     [RULE_BLOCK_1] = true};
        SuiteCases cases = suite_cases(&arena, dialect, 0);
        for (uint32_t i = 0; i < cases.count && !cases.at[i].is_invalid; i++)
            too_soon += !builds_on_earlier(&cases.at[i], dialect, is_known);
        arena_free(&arena);
    }
    assert_int_equal(too_soon, 0);
}

static void without_leaves_out_the_cases_that_need_a_feature(void **state) {
    (void)state;
    Arena arena = {0};
    SuiteCases cases = suite_cases(&arena, PMC_DIALECT_PMC, FEATURE_BIT(FEATURE_LOOPS));
    assert_in_range(cases.count, 100, suite_cases(&arena, PMC_DIALECT_PMC, 0).count - 20);
    for (uint32_t i = 0; i < cases.count; i++)
        assert_true(!strstr(cases.at[i].source, "while (") && !strstr(cases.at[i].source, "for ("));
    arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cases_are_as_claimed_and_aim_at_every_rule),
        cmocka_unit_test(the_easiest_case_comes_first),
        cmocka_unit_test(no_case_needs_a_rule_before_that_rules_turn),
        cmocka_unit_test(without_leaves_out_the_cases_that_need_a_feature),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
