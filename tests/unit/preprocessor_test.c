/* What cpp_test.c cannot compare with cpp: messages, spans, -D and the layout of -E. */
#include <regex.h>
#include <string.h>

#include "tests/unit/lexing.h"

static void a_body_is_tokens_not_a_unit(void **state) {
    (void)state;
    assert_tokens("#define SUM 2 + 3\n4 * SUM", "4 * 2 + 3");
    assert_tokens("#define SQUARE(x) x * x\nSQUARE(1 + 2)", "1 + 2 * 1 + 2");
}

static void a_definition_knows_no_scope(void **state) {
    (void)state;
    assert_tokens("f() { N\n  #define N 1\nN } N", "f ( ) { N 1 } 1");
}

static void a_pasted_token_has_its_own_kind_and_value(void **state) {
    (void)state;
    Lexing *lexing = lexing_of("#define C(a, b) a ## b\nC(whi, le) C(0x, 10) C(if, fy)");
    assert_int_equal(lexing->tokens.at[0].kind, TOKEN_WHILE);
    assert_int_equal(lexing->tokens.at[1].value, 16);
    assert_int_equal(lexing->tokens.at[2].kind, TOKEN_NAME);
    lexing_free(lexing);
}

static void a_diagnostic_shows_the_use_and_each_definition(void **state) {
    (void)state;
    assert_diagnostic("#define INNER 1 + 09\n#define OUTER(x) (INNER * x)\ny = OUTER(2);",
                      "t.c:3:5: error: '9' is not an octal digit; a number that starts with 0 is "
                      "octal\n"
                      "y = OUTER(2);\n"
                      "    ^~~~~~~~\n"
                      "t.c:1:19: note: in the macro 'INNER'\n"
                      "#define INNER 1 + 09\n"
                      "                  ^~\n"
                      "t.c:2:19: note: in the macro 'OUTER'\n"
                      "#define OUTER(x) (INNER * x)\n"
                      "                  ^~~~~\n");
}

static void an_argument_keeps_its_own_place(void **state) {
    (void)state;
    assert_diagnostic("#define F(x) x\nF(1 +\n  @)", "t.c:3:3: error");
}

static void faults_that_are_never_used_are_not_errors(void **state) {
    (void)state;
    assert_tokens("#define PI 3.14 @\n#define Q(x) #x\nQ(1.5 $)", "\"1.5 $\"");
    assert_tokens("#if 0\ndon't “say” 09 \"\n#include \"none\"\n#endif\na", "a");
}

static void faulty_directives_are_located(void **state) {
    (void)state;
    assert_diagnostic("#error too  big /**/ (N)", "t.c:1:2: error: #error too big (N)\n");
    assert_diagnostic("#warning don't", "t.c:1:2: warning: #warning don't\n");
    assert_diagnostic("#defin X", "t.c:1:2: error: unknown directive '#defin'");
    assert_diagnostic("#define", "t.c:1:8: error: expected a macro's name after #define");
    assert_diagnostic("#define F(a, a)", "t.c:1:14: error: the macro has this parameter twice");
    assert_diagnostic("#define F(a b)", "t.c:1:13: error: expected ')'");
    assert_diagnostic("#define F(a) #", "t.c:1:14: error: expected a parameter");
    assert_diagnostic("#define F a ##", "t.c:1:13: error: '##' needs a token on each side");
    assert_diagnostic("#undef A B", "t.c:1:10: warning: the rest of this #undef line is ignored");
    assert_diagnostic("#line 1e3", "t.c:1:7: error: expected a line number");
    assert_diagnostic("#line 1 x", "t.c:1:9: error: expected a file name");
}

static void faulty_conditionals_are_located(void **state) {
    (void)state;
    assert_diagnostic("a\n#ifdef A\nb", "t.c:2:2: error: this #ifdef has no #endif");
    assert_diagnostic("#endif", "t.c:1:2: error: #endif without #if");
    assert_diagnostic("#if 1\n#else\n#elif 1\n#endif", "t.c:3:2: error: #elif after #else");
    assert_diagnostic("#if 1 +\n#endif", "t.c:1:8: error: expected a value");
    assert_diagnostic("#if 1 ? 2\n#endif", "t.c:1:10: error: expected ':'");
    assert_diagnostic("#if 1 % 0\n#endif", "t.c:1:7: error: division by 0");
    assert_diagnostic("#if defined(A\n#endif", "t.c:1:13: error: expected ')'");
}

static void faulty_uses_are_located(void **state) {
    (void)state;
    assert_diagnostic("#define F(a) a\nF(1, 2)", "t.c:2:1: error: the macro 'F' takes 1 argument, "
                                                 "not 2\nF(1, 2)\n^~~~~~~\nt.c:1:9: note");
    assert_diagnostic("#define F(a, b, ...)\nF(1)", "takes at least 2 arguments, not 1");
    assert_diagnostic("#define F(a) a\nF((1)\n;", "t.c:2:1: error: the arguments of the macro");
    assert_diagnostic("#define F(a) a ## +\nF(x)", "cannot make one token of 'x' and '+'");
    assert_diagnostic("#define F(a) #a\nF(\\)", "t.c:2:1: error: '#' makes no valid string");
}

static void only_a_different_redefinition_warns(void **state) {
    (void)state;
    assert_tokens("#define F(a) a + 1\n#define F( a )a /**/ +  1\nF(2)", "2 + 1");
    assert_diagnostic("#define A 1\n#define A 2", "t.c:2:9: warning: the macro 'A' is redefined\n"
                                                  "#define A 2\n        ^\nt.c:1:9: note");
    assert_diagnostic("#define A 1+1\n#define A 1 + 1", "redefined");
    assert_diagnostic("#define F(a) 1\n#define F(b) 1", "redefined");
    assert_diagnostic("#define __LINE__", "redefined");
    assert_tokens("#define NULL 0\n#define EOF (-1)\n#define FILE int\nFILE NULL", "int 0");
}

static void line_directives_move_diagnostics(void **state) {
    (void)state;
    assert_diagnostic("#line 70 \"p.y\"\n\n @", "p.y:71:2: error");
    assert_diagnostic("# 5 \"p.y\" 2\n#line 9\n@", "p.y:9:1: error");
}

static void pragmas_are_ignored(void **state) {
    (void)state;
    assert_tokens("#pragma GCC what's this\n#ident \"v1\"\n#\na _Pragma(\"b\") c", "a c");
}

static void the_date_and_time_have_the_standard_form(void **state) {
    (void)state;
    Lexing *lexing = lexing_of("__DATE__ __TIME__");
    regex_t form;
    assert_int_equal(regcomp(&form,
                             "^\"[A-Z][a-z]{2} [ 1-3][0-9] [0-9]{4}\" \"([0-9]{2}:){2}[0-9]{2}\"$",
                             REG_EXTENDED),
                     0);
    assert_int_equal(regexec(&form, lexing_spellings(lexing), 0, NULL, 0), 0);
    assert_true(lexing->sources.depend_on_time);
    regfree(&form);
    lexing_free(lexing);
}

static Lexing *with_defines(const char *text, const char *first, const char *second) {
    return lexing_of_source(
        (PmcSource){.text = text, .defines = (const char *const[]){first, second, NULL}});
}

static void macros_come_from_the_command_line(void **state) {
    (void)state;
    lexing_expect_tokens(with_defines("A [B]", "A", "B="), "1 [ ]");
    lexing_expect_tokens(with_defines("F(2) B", "F(x)=x==1", "B=3\n#error"), "2 == 1 3");
    lexing_expect_diagnostic(with_defines("A", "1A", NULL), "<command line>:1:9: error");
    lexing_expect_diagnostic(with_defines("A", "A=1", "A=2"), "redefined\n#define A 2\n");
}

static void assert_listing(const char *text, const char *expected) {
    Lexing *lexing = lexing_new();
    Text out = text_new(&lexing->arena);
    PmcSource source = {.path = "t.c", .text = text, .length = strlen(text)};
    assert_true(lexer_expand(&source, &lexing->names, &lexing->diagnostics, &out));
    assert_string_equal(lexing_printed(lexing), "");
    assert_string_equal(out.chars, expected);
    lexing_free(lexing);
}

static void a_listing_keeps_lines_and_glues_nothing(void **state) {
    (void)state;
    assert_listing("", "");
    assert_listing("#define N -1\nint f() {\n\n\treturn -N; // c\n}",
                   "int f() {\n\treturn - -1;\n}\n");
    assert_listing("#define H #\na\nH define", "a #\ndefine\n");
    assert_listing("#define B \\ /**/\nB\nx 1.5", "\\/**/\nx 1.5\n");
    assert_listing("#define Q don't\nQ x", "don't\nx\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_body_is_tokens_not_a_unit),
        cmocka_unit_test(a_definition_knows_no_scope),
        cmocka_unit_test(a_pasted_token_has_its_own_kind_and_value),
        cmocka_unit_test(a_diagnostic_shows_the_use_and_each_definition),
        cmocka_unit_test(an_argument_keeps_its_own_place),
        cmocka_unit_test(faults_that_are_never_used_are_not_errors),
        cmocka_unit_test(faulty_directives_are_located),
        cmocka_unit_test(faulty_conditionals_are_located),
        cmocka_unit_test(faulty_uses_are_located),
        cmocka_unit_test(only_a_different_redefinition_warns),
        cmocka_unit_test(line_directives_move_diagnostics),
        cmocka_unit_test(pragmas_are_ignored),
        cmocka_unit_test(the_date_and_time_have_the_standard_form),
        cmocka_unit_test(macros_come_from_the_command_line),
        cmocka_unit_test(a_listing_keeps_lines_and_glues_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
