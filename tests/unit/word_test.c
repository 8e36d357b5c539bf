#include "support/word.h"
#include "tests/unit/unit.h"

static void arithmetic_wraps(void **state) {
    (void)state;
    assert_int_equal(word_add(INT64_MAX, 1), INT64_MIN);
    assert_int_equal(word_sub(INT64_MIN, 1), INT64_MAX);
    assert_int_equal(word_mul(INT64_C(1) << 32, INT64_C(1) << 32), 0);
    assert_int_equal(word_neg(INT64_MIN), INT64_MIN);
}

static void division_truncates_toward_zero(void **state) {
    (void)state;
    assert_int_equal(word_div(-7, 2), -3);
    assert_int_equal(word_mod(-7, 2), -1);
    assert_int_equal(word_mod(7, -2), 1);
    assert_int_equal(word_div(INT64_MIN, -1), INT64_MIN);
    assert_int_equal(word_mod(INT64_MIN, -1), 0);
}

static void shifts_keep_the_sign_and_take_the_count_mod_64(void **state) {
    (void)state;
    assert_int_equal(word_shr(-7, 1), -4);
    assert_int_equal(word_shl(1, 63), INT64_MIN);
    assert_int_equal(word_shl(1, 65), 2);
    assert_int_equal(word_shr(INT64_MIN, -1), -1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arithmetic_wraps),
        cmocka_unit_test(division_truncates_toward_zero),
        cmocka_unit_test(shifts_keep_the_sign_and_take_the_count_mod_64),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
