#include <string.h>

#include "pmc.h"
#include "support/compiler.h"
#include "tests/unit/unit.h"

typedef struct {
    const char *code;
    int status;
    bool has_value;
    int64_t value;
} Case;

static const Case CASES[] = {
    {"int x = 2; x * 21", 0, true, 42},
    {"int x = 2; x * 21;", 0, false, 0},
    {"int x = 2; if (x) return 3; x", 3, false, 0},
    {"int g = 5; char *s = \"a\"; int f() { return g + (*s & BYTE); } f() + 1", 0, true, 103},
    {"int f() { return 7; } return f();", 7, false, 0},
    {"int i = 0; for (; i < 3; ++i); ++i", 0, true, 4},
};

static void check(const Case *expected, PmcOptions options) {
    PmcSource source = {
        .path = "-e", .text = expected->code, .length = strlen(expected->code), .is_snippet = true};
    PmcProgram *program = pmc_load(&source);
    PmcResult *result = pmc_run(program, &options);
    assert_int_equal(result->outcome, PMC_EXIT);
    assert_int_equal(result->status, expected->status);
    assert_int_equal(result->has_value, expected->has_value);
    assert_int_equal(result->value, expected->value);
    pmc_free_result(result);
    pmc_free_program(program);
}

static void a_snippet_gives_its_last_bare_expression_in_each_build(void **state) {
    (void)state;
    uint64_t *counts = test_calloc(pmc_rule_count(), sizeof *counts);
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        check(&CASES[i], (PmcOptions){0});
        check(&CASES[i], (PmcOptions){.strict = true});
        check(&CASES[i], (PmcOptions){.rule_counts = counts});
    }
    test_free(counts);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_snippet_gives_its_last_bare_expression_in_each_build),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
