/* When two findings are taken for one fault, as the table in docs/blame.md has it. */
#include "tools/oracle/commands/profile.h"

#include "tests/unit/unit.h"

static Profile guess(const char *suspects) {
    return (Profile){.verdict = VERDICT_DIFFER, .suspects = rules_parse(suspects)};
}

static Profile proven(const char *id, const char *suspects) {
    Profile profile = guess(suspects);
    profile.theory = (Theory){hypothesis_with_id(id), RULE_COUNT};
    assert_non_null(profile.theory.hypothesis);
    profile.is_proven = true;
    return profile;
}

static Profile in_build(Profile profile) {
    profile.verdict = VERDICT_COMPILE_ERROR;
    profile.is_at_compile_time = true;
    return profile;
}

static bool are_one(Profile old, Profile new) { return profile_same_fault(&old, &new); }

static void explained_findings_are_one_within_a_family(void **state) {
    (void)state;
    assert_true(are_one(proven("result-32", "CALL"), proven("library-result-32", "CALL_LIB")));
    assert_false(are_one(proven("result-32", "CALL"), proven("argument-order", "CALL")));
}

static void a_guess_belongs_to_a_mistake_that_shows_in_it_or_breaks_its_suspect(void **state) {
    (void)state;
    Profile known = proven("floor-division", "DIV"), other = guess("SWITCH DIV");
    assert_true(are_one(known, guess("MOD CST")));
    assert_false(are_one(known, other));
    other.possible = theory_alone(&known.theory);
    assert_true(are_one(known, other));
}

static void guesses_are_one_if_either_needs_the_suspect_of_the_other(void **state) {
    (void)state;
    assert_true(are_one(guess("THROW CST"), guess("MOD THROW")));
    assert_true(are_one(guess("VAR_POST_INC CST"), guess("IDX_PRE_DEC VAR")));
    assert_false(are_one(guess("MUL CST"), guess("SUB CST")));
}

static void a_failed_build_and_a_wrong_run_are_two_but_for_a_string(void **state) {
    (void)state;
    assert_true(are_one(in_build(guess("STR")), guess("STR CALL_LIB")));
    assert_false(are_one(in_build(guess("CALL")), guess("CALL")));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(explained_findings_are_one_within_a_family),
        cmocka_unit_test(a_guess_belongs_to_a_mistake_that_shows_in_it_or_breaks_its_suspect),
        cmocka_unit_test(guesses_are_one_if_either_needs_the_suspect_of_the_other),
        cmocka_unit_test(a_failed_build_and_a_wrong_run_are_two_but_for_a_string),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
