/* Cutting text into tokens: kinds, spans, comments, splices and stray characters. */
#include <string.h>

#include "tests/unit/lexing.h"

static void assert_kind(const char *text, TokenKind kind) {
    Lexing *lexing = lexing_of(text);
    assert_int_equal(lexing->tokens.count, 3);
    assert_int_equal(lexing->tokens.at[1].kind, kind);
    lexing_free(lexing);
}

static void each_keyword_and_punctuator_has_its_kind(void **state) {
    (void)state;
#define CHECK(name, spelling) assert_kind("x " spelling, TOKEN_##name);
    PUNCTUATORS(CHECK)
    KEYWORDS(CHECK)
    CHECK(LBRACKET, "<:")
    CHECK(RBRACKET, ":>")
    CHECK(LBRACE, "<%") CHECK(RBRACE, "%>") CHECK(HASH, "%:") CHECK(HASH_HASH, "%:%:")
}

static void a_keyword_may_begin_or_end_a_name(void **state) {
    (void)state;
#define CHECK_NAMES(name, spelling)             \
    assert_kind("x " spelling "s", TOKEN_NAME); \
    assert_kind("x " spelling "1", TOKEN_NAME); \
    assert_kind("x _" spelling, TOKEN_NAME);
    KEYWORDS(CHECK_NAMES)
    assert_kind("x struct", TOKEN_NAME);
}

static void the_longest_token_wins(void **state) {
    (void)state;
    assert_tokens("a+++++b", "a ++ ++ + b");
    assert_tokens("a<<=b>>>c&&&d", "a <<= b >> > c && & d");
    assert_tokens("a.. ....", "a . . ... .");
}

static void comments_separate_tokens(void **state) {
    (void)state;
    assert_tokens("a/**/b/***/c/*/ * / **/d// e /*\nf", "a b c d f");
    assert_tokens("\"/* a */\" '\"' /* \" */ \"//\" // end", "\"/* a */\" '\"' \"//\"");
    assert_diagnostic("a\n  /* b *\n/", "t.c:2:3: error: this comment is never closed");
    assert_diagnostic("a /*/", "t.c:1:3: error: this comment is never closed");
}

static void splices_vanish_anywhere(void **state) {
    (void)state;
    assert_tokens("ma\\\nin +\\ \t\n\\\n= \"a\\\nb\" // c\\\nd\ne\\\n", "main += \"ab\" e");
    assert_diagnostic("a\\\nb\\\n  @", "t.c:3:3: error: stray '@'");
}

static void a_span_covers_its_token_as_written(void **state) {
    (void)state;
    Lexing *lexing = lexing_of(" ab\\\nc\\\n+ 1");
    const Span expected[] = {{2, 7, 0}, {9, 10, 0}, {11, 12, 0}, {12, 12, 0}};
    assert_int_equal(lexing->tokens.count, COUNT_OF(expected));
    for (size_t i = 0; i < COUNT_OF(expected); i++)
        assert_memory_equal(&lexing->tokens.at[i].span, &expected[i], sizeof(Span));
    lexing_free(lexing);
}

static void stray_characters_are_named(void **state) {
    (void)state;
    assert_diagnostic("a $", "t.c:1:3: error: stray '$'");
    assert_diagnostic("a \\ b", "t.c:1:3: error: stray '\\'");
    assert_diagnostic("/* é */ café", "t.c:1:12: error: stray 'é' (U+00E9)");
    assert_diagnostic("caf\xE9", "t.c:1:4: error: stray byte 0xE9");
    assert_diagnostic("a \033", "t.c:1:3: error: stray control character U+001B");
    lexing_expect_diagnostic(lexing_of_source((PmcSource){.text = "a\0bc", .length = 4}),
                             "t.c:1:2: error: stray control character U+0000");
}

static void pasted_characters_come_with_their_replacement(void **state) {
    (void)state;
    assert_diagnostic("a − 1", "t.c:1:3: error: a Unicode minus sign − (U+2212), as in pasted "
                               "text; replace it with '-'");
    assert_diagnostic("a\u00A0b", "no-break space (U+00A0), as in pasted text; replace it with a "
                                  "plain space");
    assert_diagnostic("i–;", "an en dash – (U+2013), as in pasted text; replace it with '-'");
    assert_diagnostic("ﬁnd", "(U+FB01), as in pasted text; replace it with 'fi'");
    assert_diagnostic("a\u200Bb", "zero-width space (U+200B), as in pasted text; delete it");
    assert_diagnostic("a \x96 b", "an en dash");
    assert_diagnostic("#define\u00A0N 1", "t.c:1:8: error: a no-break space");
    assert_diagnostic("#include “a.h”", "t.c:1:10: error: a curly quote");
    assert_diagnostic("#if 2 − 1\n#endif", "t.c:1:7: error: a Unicode minus");
    assert_tokens("\"“−”\" /* ’ */", "\"“−”\"");
}

static void text_in_curly_quotes_raises_no_further_error(void **state) {
    (void)state;
    Lexing *lexing = lexing_of("puts(“é\\n”);\n@");
    assert_int_equal(lexing->diagnostics.errors, 3);
    const Diagnostic *errors = lexing->diagnostics.list.at;
    assert_non_null(strstr(errors[0].message, "a curly quote “"));
    assert_non_null(strstr(errors[1].message, "a curly quote ”"));
    assert_non_null(strstr(errors[2].message, "stray '@'"));
    lexing_free(lexing);
}

static void all_errors_of_a_file_are_reported(void **state) {
    (void)state;
    Lexing *lexing = lexing_of("09;\n\"a\n'';\n1.5 @\n/*");
    assert_int_equal(lexing->diagnostics.errors, 6);
    lexing_free(lexing);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_keyword_and_punctuator_has_its_kind),
        cmocka_unit_test(a_keyword_may_begin_or_end_a_name),
        cmocka_unit_test(the_longest_token_wins),
        cmocka_unit_test(comments_separate_tokens),
        cmocka_unit_test(splices_vanish_anywhere),
        cmocka_unit_test(a_span_covers_its_token_as_written),
        cmocka_unit_test(stray_characters_are_named),
        cmocka_unit_test(pasted_characters_come_with_their_replacement),
        cmocka_unit_test(text_in_curly_quotes_raises_no_further_error),
        cmocka_unit_test(all_errors_of_a_file_are_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
