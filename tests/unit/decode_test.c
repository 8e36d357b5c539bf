/* Source files as people save them. */
#include <errno.h>
#include <iconv.h>
#include <string.h>

#include "support/decode.h"
#include "tests/unit/lexing.h"

static void assert_decoded(const char *bytes, size_t length, const char *expected) {
    Arena arena = {0};
    Text text = decode_text(&arena, bytes, length);
    assert_string_equal(text.chars, expected);
    assert_int_equal(text.length, strlen(expected));
    arena_free(&arena);
}

#define ASSERT_DECODED(literal, expected) assert_decoded(literal, sizeof(literal) - 1, expected)

static void line_ends_become_newlines(void **state) {
    (void)state;
    ASSERT_DECODED("a\r\nb\rc\n\r\rd\r", "a\nb\nc\n\n\nd\n");
    ASSERT_DECODED("", "");
}

static void marks_of_editors_are_dropped(void **state) {
    (void)state;
    ASSERT_DECODED("\uFEFFa", "a");
    ASSERT_DECODED("a\r\n\x1A", "a\n");
    ASSERT_DECODED("a\x1A\x1A\r\n", "a");
    ASSERT_DECODED("a\x1Az", "a\x1Az");
    ASSERT_DECODED("\xFF\xFE", "");
}

static void other_bytes_are_kept(void **state) {
    (void)state;
    ASSERT_DECODED("\xE9\xFF\xC3\xA9", "\xE9\xFF\xC3\xA9");
    ASSERT_DECODED("#!an argument\n", "#!an argument\n");
}

static void assert_decoded_from(const char *encoding, const char *text, const char *expected) {
    char encoded[256], *out = encoded, *in = (char *)text;
    size_t in_left = strlen(text), out_left = sizeof encoded;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    assert_int_equal(iconv(converter, &in, &in_left, &out, &out_left), 0);
    iconv_close(converter);
    assert_decoded(encoded, (size_t)(out - encoded), expected);
}

static void wide_encodings_become_utf8(void **state) {
    (void)state;
    const char *const encodings[] = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        assert_decoded_from(encodings[i], "\uFEFFs = \"é€😀\";\r\n", "s = \"é€😀\";\n");
        assert_decoded_from(encodings[i], "s = \"é€😀\";\r\n", "s = \"é€😀\";\n");
        assert_decoded_from(encodings[i], "//一二三四五六七八九十", "//一二三四五六七八九十");
    }
    ASSERT_DECODED("\xFF\xFEx\0\x00\xD8y\0", "x\uFFFDy");
}

static void columns_are_those_of_the_clean_file(void **state) {
    (void)state;
    assert_diagnostic("\uFEFF@", "t.c:1:1: error");
    assert_diagnostic("a\r\nb\r\t@\r\n", "t.c:3:2: error: stray '@' in the program\n\t@\n\t^\n");
    assert_diagnostic("/* \xE9t\xE9 */ @", "t.c:1:11: error");
    assert_diagnostic("/* été */ @", "t.c:1:11: error");
    assert_diagnostic("#!/usr/bin/env pmc-run\n @", "t.c:2:2: error");
    assert_tokens("#define A 1 \\ \r\n+ 2\r\nA // end", "1 + 2");
}

static void binary_and_empty_files_are_named_as_such(void **state) {
    (void)state;
    lexing_expect_diagnostic(lexing_of_source((PmcSource){.path = "/bin/sh"}),
                             "/bin/sh:1:1: error: '/bin/sh' is a binary file");
    lexing_expect_diagnostic(lexing_of_source((PmcSource){.path = "/dev/null"}),
                             "/dev/null:1:1: error: the file is empty");
    assert_diagnostic("\uFEFF \r\n", "t.c:1:1: error: the file is empty");
    lexing_expect_tokens(lexing_of_source((PmcSource){.text = "a /* \0 */", .length = 9}), "a");
}

static void assert_unreadable(const char *path, int error) {
    Lexing *lexing = lexing_new();
    PmcSource source = {.path = path};
    assert_false(lexer_read(&source, &lexing->names, &lexing->diagnostics, &lexing->tokens));
    assert_int_equal(errno, error);
    lexing_free(lexing);
}

static void a_folder_or_a_missing_file_cannot_be_read(void **state) {
    (void)state;
    assert_unreadable(".", EISDIR);
    assert_unreadable("no such file.c", ENOENT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(line_ends_become_newlines),
        cmocka_unit_test(marks_of_editors_are_dropped),
        cmocka_unit_test(other_bytes_are_kept),
        cmocka_unit_test(wide_encodings_become_utf8),
        cmocka_unit_test(columns_are_those_of_the_clean_file),
        cmocka_unit_test(binary_and_empty_files_are_named_as_such),
        cmocka_unit_test(a_folder_or_a_missing_file_cannot_be_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
