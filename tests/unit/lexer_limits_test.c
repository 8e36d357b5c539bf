/* Programs that would cost too much to read are refused, and those just within a limit are read. */
#include "lexer/limits.h"
#include "tests/unit/lexing.h"

/* The text: head, open × depth, middle, close × depth, tail. */
typedef struct {
    const char *head, *open, *middle, *close, *tail;
} Nest;

static Lexing *lexing_of_nest(Nest nest, size_t depth) {
    Arena arena = {0};
    Text text = text_new(&arena);
    text_put(&text, nest.head);
    text_repeat(&text, nest.open, depth);
    text_put(&text, nest.middle);
    text_repeat(&text, nest.close, depth);
    text_put(&text, nest.tail);
    Lexing *lexing = lexing_of(text.chars);
    arena_free(&arena);
    return lexing;
}

/* Defines M0 as `base` and each further macro as `copies` of the one before, then uses the last. */
static Lexing *lexing_of_tower(const char *base, int height, int copies, size_t uses) {
    Arena arena = {0};
    Text text = text_new(&arena);
    text_printf(&text, "#define M0 %s\n", base);
    for (int i = 1; i <= height; i++) {
        text_printf(&text, "#define M%d", i);
        text_repeat(&text, arena_printf(&arena, " M%d", i - 1), (size_t)copies);
        text_put(&text, "\n");
    }
    text_repeat(&text, arena_printf(&arena, "M%d\n", height), uses);
    Lexing *lexing = lexing_of(text.chars);
    arena_free(&arena);
    return lexing;
}

static void assert_limit(Nest nest, size_t limit, const char *message) {
    lexing_expect_tokens(lexing_of_nest(nest, limit), "x");
    lexing_expect_diagnostic(lexing_of_nest(nest, limit + 1), message);
}

static void nesting_has_limits(void **state) {
    (void)state;
    const char *deep = "this condition is nested too deeply; the limit is 1000";
    assert_limit((Nest){"#if ", "(", "1", ")", "\nx\n#endif"}, MAX_CONDITION_DEPTH, deep);
    assert_limit((Nest){"#if ", "- ", "1", "", "\nx\n#endif"}, MAX_CONDITION_DEPTH, deep);
    assert_limit((Nest){"#if ", "0?0:", "1", "", "\nx\n#endif"}, MAX_CONDITION_DEPTH, deep);
    assert_limit((Nest){"", "#if 1\n", "x\n", "#endif\n", ""}, MAX_CONDITIONAL_DEPTH,
                 "#if is nested too deeply; the limit is 10000");
    assert_limit((Nest){"#define F(a) a\n", "F(", "x", ")", ""}, MAX_ARGUMENT_DEPTH,
                 "the arguments of macros are nested too deeply; the limit is 1000");
}

static void a_long_flat_condition_is_no_nesting(void **state) {
    (void)state;
    lexing_expect_tokens(
        lexing_of_nest((Nest){"#if ", "1+", "0 == 50000", "", "\nx\n#endif"}, 50000), "x");
}

static void a_chain_of_macros_has_a_limit(void **state) {
    (void)state;
    lexing_expect_tokens(lexing_of_tower("x", 5000, 1, 1), "x");
    lexing_expect_diagnostic(lexing_of_tower("x", MAX_MACRO_DEPTH, 1, 1),
                             "macros are nested too deeply; the limit is 100000");
}

static void macros_that_double_are_refused(void **state) {
    (void)state;
    const char *far = "expands too far; the limit is 4000000 steps for one use";
    lexing_expect_diagnostic(lexing_of_tower("x", 60, 2, 1), far);
    lexing_expect_diagnostic(lexing_of_tower("", 60, 2, 1), far);
    const char *const heads[] = {"#define D(a) a a\n", "#define C(a) a##a\n#define D(a) C(a)\n",
                                 "#define Q(a) #a\n#define D(a) Q(a)\n"};
    for (size_t i = 0; i < COUNT_OF(heads); i++)
        lexing_expect_diagnostic(lexing_of_nest((Nest){heads[i], "D(", "x", ")", ""}, 60), far);
}

static void many_large_uses_are_refused(void **state) {
    (void)state;
    Arena arena = {0};
    Text body = text_new(&arena);
    text_printf(&body, "DROP(\"%*s\")\n#define DROP(a)", 100000, "");
    lexing_expect_diagnostic(lexing_of_tower(body.chars, 0, 0, 5000),
                             "the limit is 50000000 steps in all");
    arena_free(&arena);
}

static void too_many_tokens_are_refused(void **state) {
    (void)state;
    lexing_expect_diagnostic(
        lexing_of_nest((Nest){"", ";;;;;;;;;;", "x", "", ""}, MAX_TOKENS / 10),
        "t.c:1:10000001: error: this program is too long; the limit is 10000000 tokens");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nesting_has_limits),
        cmocka_unit_test(a_long_flat_condition_is_no_nesting),
        cmocka_unit_test(a_chain_of_macros_has_a_limit),
        cmocka_unit_test(macros_that_double_are_refused),
        cmocka_unit_test(many_large_uses_are_refused),
        cmocka_unit_test(too_many_tokens_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
