/* While through pmc.h. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "pmc.h"
#include "tests/unit/unit.h"

static PmcProgram *load(const char *language, const char *text) {
    return pmc_load(&(PmcSource){"p.while", text, strlen(text), .language = language});
}

static void the_language_is_the_one_named_whatever_the_path(void **state) {
    (void)state;
    PmcProgram *as_pmc = load(NULL, "x := 1");
    PmcProgram *as_while = load(pmc_language_of_path("p.while"), "x := 1");
    assert_false(pmc_is_valid(as_pmc));
    assert_true(pmc_is_valid(as_while));
    pmc_free_program(as_pmc);
    pmc_free_program(as_while);

    assert_null(load("whle", "x := 1"));
    assert_int_equal(errno, EINVAL);
}

static void a_run_gives_its_globals_and_counts_its_rules(void **state) {
    (void)state;
    size_t rule_count = pmc_language_rule_count("while"), length;
    uint64_t *counts = test_calloc(rule_count, sizeof *counts);
    char *printed;
    FILE *output = open_memstream(&printed, &length);
    PmcProgram *program = load("while", "n := 3; while (n > 0) n := n + -1");
    PmcResult *result = pmc_run(program, &(PmcOptions){.output = output, .rule_counts = counts});
    fclose(output);

    assert_string_equal(printed, "n = 0\n");
    assert_string_equal(result->globals[0].name, "n");
    assert_string_equal(result->globals[0].value, "0");
    assert_null(result->globals[1].name);
    size_t turn = 0;
    while (strcmp(pmc_language_rule_id("while", turn), "red-while-1-pos") != 0) turn++;
    assert_int_equal(counts[turn], 3);

    pmc_free_result(result);
    pmc_free_program(program);
    free(printed);
    test_free(counts);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_language_is_the_one_named_whatever_the_path),
        cmocka_unit_test(a_run_gives_its_globals_and_counts_its_rules),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
