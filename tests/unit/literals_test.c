/* The values of numbers, characters and strings, and what can be wrong with them. */
#include "tests/unit/lexing.h"

static void assert_value(const char *text, Word value) {
    Lexing *lexing = lexing_of(text);
    assert_int_equal(lexing->tokens.at[0].value, value);
    lexing_expect_tokens(lexing, text);
}

static void assert_bytes(const char *text, const char *bytes, size_t length) {
    Lexing *lexing = lexing_of(text);
    assert_int_equal(lexing->tokens.at[0].bytes->length, length);
    assert_memory_equal(lexing->tokens.at[0].bytes->text, bytes, length);
    lexing_expect_tokens(lexing, text);
}

static void numbers_have_three_bases(void **state) {
    (void)state;
    assert_value("0", 0);
    assert_value("1234", 1234);
    assert_value("0755", 493);
    assert_value("0xfF", 255);
    assert_value("0X1e3", 483);
    assert_value("0000000000000000000000000001", 1);
}

static void suffixes_are_ignored(void **state) {
    (void)state;
    const char *const sevens[] = {"7u", "7L", "7ul", "7LU", "7ll", "7ULL", "7llu", "07l", "0x7u"};
    for (size_t i = 0; i < COUNT_OF(sevens); i++) assert_value(sevens[i], 7);
}

static void numbers_wrap_up_to_64_bits(void **state) {
    (void)state;
    assert_value("9223372036854775807", INT64_MAX);
    assert_value("9223372036854775808", INT64_MIN);
    assert_value("18446744073709551615", -1);
    assert_value("0xFFFFFFFFFFFFFFFF", -1);
    assert_value("01777777777777777777777", -1);
    assert_diagnostic("18446744073709551616", "t.c:1:1: error: this number is too large");
    assert_diagnostic("0x10000000000000000", "too large for 64 bits");
    assert_diagnostic("02000000000000000000000", "too large for 64 bits");
}

static void malformed_numbers_are_explained(void **state) {
    (void)state;
    const char *const floats[] = {"1.5", ".5", "1.", "1e9", "2E-3", "09.5", "0x1p4", "0x.8p0"};
    for (size_t i = 0; i < COUNT_OF(floats); i++)
        assert_diagnostic(floats[i], "±C has no floating-point numbers");
    assert_diagnostic("x = 09;", "t.c:1:5: error: '9' is not an octal digit");
    assert_diagnostic("0x", "expected hexadecimal digits after '0x'");
    assert_diagnostic("0b101", "±C has no binary constants");
    assert_diagnostic("12ab", "invalid suffix 'ab'");
    assert_diagnostic("1uu", "invalid suffix 'uu'");
    assert_diagnostic("1lL", "invalid suffix 'lL'");
    assert_diagnostic("0xE+1", "invalid suffix '+1'");
}

static void a_character_is_an_unsigned_byte(void **state) {
    (void)state;
    assert_value("'a'", 97);
    assert_value("'\\''", 39);
    assert_value("'\"'", 34);
    assert_value("'\\0'", 0);
    assert_value("'\\377'", 255);
    assert_value("'\\x80'", 128);
    assert_value("'\xE9'", 233);
}

static void malformed_characters_are_explained(void **state) {
    (void)state;
    assert_diagnostic("x = '';", "t.c:1:5: error: this character constant is empty");
    assert_diagnostic("'ab'", "more than one character");
    assert_diagnostic("'é'", "this character takes 2 bytes");
    assert_diagnostic("'a;\nb", "t.c:1:1: error: this character constant is not closed");
    assert_diagnostic("L'a'", "±C has no wide");
}

static void strings_undo_every_escape(void **state) {
    (void)state;
    assert_bytes("\"\"", "", 0);
    assert_bytes("\"\\a\\b\\e\\f\\n\\r\\t\\v\\\\\\'\\\"\\?\"", "\7\10\33\14\12\15\11\13\\'\"?", 12);
    assert_bytes("\"\\0a\\18\\1011\"", "\0a\0018A1", 6);
    assert_bytes("\"\\x41g\\x00000a\"", "Ag\n", 3);
    assert_bytes("\"\\u00e9\\U0001F600\"", "\xC3\xA9\xF0\x9F\x98\x80", 6);
    assert_bytes("\"\xE9\t\xC3\xA9\"", "\xE9\t\xC3\xA9", 4);
}

static void malformed_strings_are_located(void **state) {
    (void)state;
    assert_diagnostic("\"ab\\qc\"", "t.c:1:4: warning: unknown escape sequence '\\q'");
    assert_diagnostic("\"\\400\"", "'\\400' is too large for a byte");
    assert_diagnostic("\"\\x10000000000000041\"", "is too large for a byte");
    assert_diagnostic("\"\\xg\"", "'\\x' needs hexadecimal digits");
    assert_diagnostic("\"\\u12\"", "'\\u12' needs 4 hexadecimal digits");
    assert_diagnostic("\"\\uD800\"", "is not a Unicode character");
    assert_diagnostic("f(\"a\\\");\nb", "t.c:1:3: error: this string is not closed");
    assert_diagnostic("u8\"a\"", "±C has no wide");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_have_three_bases),
        cmocka_unit_test(suffixes_are_ignored),
        cmocka_unit_test(numbers_wrap_up_to_64_bits),
        cmocka_unit_test(malformed_numbers_are_explained),
        cmocka_unit_test(a_character_is_an_unsigned_byte),
        cmocka_unit_test(malformed_characters_are_explained),
        cmocka_unit_test(strings_undo_every_escape),
        cmocka_unit_test(malformed_strings_are_located),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
