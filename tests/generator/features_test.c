/* The names of the features, and which ones a program is found to use. */
#include <string.h>

#include "tests/generator/trial.h"
#include "tools/oracle/pmc/generator/features.h"

static Feature named(const char *name) { return feature_named(name, strlen(name)); }

static void names_are_forgiving(void **state) {
    (void)state;
    for (Feature feature = 0; feature < FEATURE_COUNT; feature++)
        assert_int_equal(named(feature_name(feature)), feature);
    assert_int_equal(named("pointer"), FEATURE_POINTERS);
    assert_int_equal(named("do_while"), FEATURE_DO_WHILE);
    assert_int_equal(named("variadics"), FEATURE_VARARGS);
    assert_int_equal(feature_named("for,switch", 3), FEATURE_FOR);
    assert_int_equal(named("goto"), FEATURE_NONE);
    assert_int_equal(named(""), FEATURE_NONE);
}

static void a_feature_takes_its_dependents_along(void **state) {
    (void)state;
    assert_int_equal(features_with_dependents(FEATURE_BIT(FEATURE_EXCEPTIONS)),
                     FEATURE_BIT(FEATURE_EXCEPTIONS) | FEATURE_BIT(FEATURE_FINALLY) |
                         FEATURE_BIT(FEATURE_ASSERT));
    assert_true(features_with_dependents(FEATURE_BIT(FEATURE_CALLS)) &
                FEATURE_BIT(FEATURE_RECURSION));
}

static void programs_use_what_their_source_says(void **state) {
    (void)state;
    static const char *const rows[][2] = {
        {"int main() { return 1 + 2 * -3; }", ""},
        {"int main() { return 1 != 2; }", "comparisons"},
        {"int main() { return !1 && 2; }", "logic"},
        {"int main() { return 1 ? 2 : (3, 4); }", "ternary comma"},
        {"int main() { return 2147483647; }", ""},
        {"int main() { return 2147483648 % ~1 >> 1; }", "division bitwise shifts big-constants"},
        {"int main() { { int x; } { int x; } }", "locals"},
        {"int main(int x) { int x = 1; }", "locals shadowing initialisers"},
        {"int main(int x) { x++; } int x;", "increments shadowing globals"},
        {"int main(int m) { m[0][1] += 2; }", "op-assign arrays"},
        {"int main(int p) { *p = 1; }", "pointers"},
        {"int main() { for (;;) break; }", "loops for break"},
        {"int main() { do continue; while (0); }", "loops do-while continue"},
        {"int main() { while (0) if (0) switch (0) {} }", "if loops while switch"},
        {"int main() { assert(1); }", "exceptions assert"},
        {"int main() { try {} finally {} }", "exceptions finally"},
        {"int main() { puts(\"\"); }", "calls library strings"},
        {"int f() { f(); } int main() {}", "calls functions recursion"},
        {"int main(int f) { f(1, 2, 3, 4, 5, 6, 7); }", "calls many-arguments function-pointers"},
        {"int f(int n, ...) {} int main() {}", "calls functions varargs"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Program *program = trial_load_clean(rows[i][0], PMC_DIALECT_ANY);
        Text names = text_new(&program->base.arena);
        Features used = features_used(program);
        for (Feature feature = 0; feature < FEATURE_COUNT; feature++)
            if (used >> feature & 1)
                text_printf(&names, "%s%s", names.length ? " " : "", feature_name(feature));
        assert_string_equal(names.chars, rows[i][1]);
        program_free(program);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_are_forgiving),
        cmocka_unit_test(a_feature_takes_its_dependents_along),
        cmocka_unit_test(programs_use_what_their_source_says),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
