#include "lexer/literals.h"

#include <string.h>

#include "support/utf8.h"

enum { NO_DIGIT = 16, MAX_SHOWN = 40 };

static unsigned digit_value(char c) {
    if (c >= '0' && c <= '9') return (unsigned)(c - '0');
    if (c >= 'a' && c <= 'f') return (unsigned)(c - 'a' + 10);
    if (c >= 'A' && c <= 'F') return (unsigned)(c - 'A' + 10);
    return NO_DIGIT;
}

typedef struct {
    uint64_t value;
    size_t count;
    bool overflows;
} Digits;

static Digits read_digits(const char *chars, unsigned base, size_t max_count) {
    Digits digits = {0};
    for (unsigned digit;
         digits.count < max_count && (digit = digit_value(chars[digits.count])) < base;
         digits.count++) {
        digits.overflows |= digits.value > (UINT64_MAX - digit) / base;
        digits.value = digits.value * base + digit;
    }
    return digits;
}

static bool is_one_of(char c, const char *set) { return c && strchr(set, c); }

/* ---- Numbers ---- */

static bool is_integer_suffix(const char *suffix) {
    bool is_unsigned = is_one_of(*suffix, "uU");
    suffix += is_unsigned;
    if (is_one_of(*suffix, "lL")) suffix += suffix[1] == suffix[0] ? 2 : 1;
    if (!is_unsigned && is_one_of(*suffix, "uU")) suffix++;
    return *suffix == '\0';
}

/* `rest` is what follows the first digits of a number. */
static bool is_floating(const char *rest, unsigned base) {
    if (*rest == '.') return true;
    return is_one_of(*rest, base == 16 ? "pP" : "eE") && is_one_of(rest[1], "+-0123456789");
}

Word literal_number(Lexeme number, Diagnostics *diagnostics) {
    const char *text = number.spelling->text;
    unsigned base = text[0] != '0' ? 10 : is_one_of(text[1], "xX") ? 16 : 8;
    const char *first = base == 16 ? text + 2 : text;
    Digits digits = read_digits(first, base, SIZE_MAX);
    const char *rest = first + digits.count;

    Span span = number.span;
    if (is_floating(rest + strspn(rest, "0123456789"), base))
        diagnostics_error(diagnostics, span,
                          "±C has no floating-point numbers; every value is a 64-bit integer");
    else if (digits.count == 0)
        diagnostics_error(diagnostics, span, "expected hexadecimal digits after '%.2s'", text);
    else if (is_one_of(*rest, "89"))
        diagnostics_error(diagnostics, span,
                          "'%c' is not an octal digit; a number that starts with 0 is octal",
                          *rest);
    else if (base == 8 && is_one_of(text[1], "bB") && is_one_of(text[2], "01"))
        diagnostics_error(diagnostics, span, "±C has no binary constants; use hexadecimal");
    else if (!is_integer_suffix(rest))
        diagnostics_error(diagnostics, span, "invalid suffix '%.*s' on a number", MAX_SHOWN, rest);
    else if (digits.overflows)
        diagnostics_error(diagnostics, span, "this number is too large for 64 bits");
    return (Word)digits.value;
}

/* ---- Characters and strings ---- */

/* What an escape sequence stands for. */
typedef struct {
    size_t length; /* of its spelling */
    uint32_t value;
    bool is_code_point; /* else a byte */
    bool is_unknown;    /* then only the backslash is read, and it stands for nothing */
    const char *fault;  /* or NULL */
} Escape;

static Escape byte_escape(Digits digits, size_t prefix) {
    Escape escape = {.length = prefix + digits.count, .value = (uint8_t)digits.value};
    if (digits.count == 0) escape.fault = "needs hexadecimal digits";
    if (digits.overflows || digits.value > UINT8_MAX) escape.fault = "is too large for a byte";
    return escape;
}

static Escape code_point_escape(const char *chars, size_t count) {
    Digits digits = read_digits(chars, 16, count);
    Escape escape = {2 + digits.count, (uint32_t)digits.value, .is_code_point = true};
    if (digits.count < count)
        escape.fault = count == 4 ? "needs 4 hexadecimal digits" : "needs 8 hexadecimal digits";
    else if (digits.value > 0x10FFFF || (digits.value >= 0xD800 && digits.value <= 0xDFFF))
        escape.fault = "is not a Unicode character";
    return escape;
}

/* `chars` starts with the backslash. */
static Escape read_escape(const char *chars) {
    static const char LETTERS[] = "abefnrtv\\'\"?", BYTES[] = "\a\b\033\f\n\r\t\v\\'\"?";
    char c = chars[1];
    if (is_one_of(c, LETTERS))
        return (Escape){.length = 2, .value = (uint8_t)BYTES[strchr(LETTERS, c) - LETTERS]};
    if (digit_value(c) < 8) return byte_escape(read_digits(chars + 1, 8, 3), 1);
    if (c == 'x') return byte_escape(read_digits(chars + 2, 16, SIZE_MAX), 2);
    if (c == 'u' || c == 'U') return code_point_escape(chars + 2, c == 'u' ? 4 : 8);
    return (Escape){.length = 1, .is_unknown = true};
}

/* The span of some bytes of a literal, if it stands in the source just as it is spelt. */
static Span span_within(Lexeme literal, size_t at, size_t length) {
    Span span = literal.span;
    if (span.expansion || span.end - span.begin != literal.spelling->length) return span;
    return (Span){span.begin + (uint32_t)at, span.begin + (uint32_t)(at + length), 0};
}

/* Compilers take "\%" for "%". */
static void warn_of_unknown_escape(Lexeme literal, size_t at, Diagnostics *diagnostics) {
    const char *after = literal.spelling->text + at + 1;
    size_t size = utf8_step(after, literal.spelling->length - at - 1);
    diagnostics_warning(
        diagnostics, span_within(literal, at, 1 + size),
        "unknown escape sequence '\\%.*s', read as '%.*s'; a backslash is written \\\\", (int)size,
        after, (int)size, after);
}

/* Appends what the escape at `at` stands for, and gives the length of its spelling. */
static size_t put_escape(Lexeme literal, size_t at, Text *bytes, Diagnostics *diagnostics) {
    const char *chars = literal.spelling->text + at;
    Escape escape = read_escape(chars);
    if (escape.is_unknown) {
        warn_of_unknown_escape(literal, at, diagnostics);
        return escape.length;
    }
    char encoded[UTF8_MAX_BYTES] = {(char)escape.value};
    size_t size = 1;
    if (escape.fault)
        diagnostics_error(
            diagnostics, span_within(literal, at, escape.length), "the escape sequence '%.*s' %s",
            (int)(escape.length < MAX_SHOWN ? escape.length : MAX_SHOWN), chars, escape.fault);
    else if (escape.is_code_point)
        size = utf8_write(escape.value, encoded);
    text_append(bytes, encoded, size);
    return escape.length;
}

void literal_string(Lexeme string, Text *bytes, Diagnostics *diagnostics) {
    const Name *spelling = string.spelling;
    text_truncate(bytes, 0);
    for (size_t at = 1; at + 1 < spelling->length;) {
        if (spelling->text[at] == '\\')
            at += put_escape(string, at, bytes, diagnostics);
        else
            text_put_char(bytes, spelling->text[at++]);
    }
}

Word literal_character(Lexeme character, Text *buffer, Diagnostics *diagnostics) {
    size_t errors = diagnostics->errors;
    literal_string(character, buffer, diagnostics);
    if (buffer->length == 1 || diagnostics->errors > errors) return (uint8_t)buffer->chars[0];
    if (buffer->length == 0)
        diagnostics_error(diagnostics, character.span, "this character constant is empty");
    else if (utf8_count(buffer->chars, buffer->length) == 1)
        diagnostics_error(diagnostics, character.span,
                          "this character takes %zu bytes, and a character constant holds one; "
                          "use a string",
                          buffer->length);
    else
        diagnostics_error(diagnostics, character.span,
                          "this character constant holds more than one character; "
                          "a string takes double quotes");
    return 0;
}
