#include "support/decode.h"

#include <string.h>

#include "support/utf8.h"

enum { BYTE_ORDER_MARK = 0xFEFF, REPLACEMENT_CHARACTER = 0xFFFD, CONTROL_Z = 0x1A };

/* The bytes of a file, seen as code units. */
typedef struct {
    const uint8_t *bytes;
    size_t count;
    size_t width;
    bool is_big_endian;
} Units;

static uint32_t unit_at(Units units, size_t index) {
    const uint8_t *bytes = units.bytes + index * units.width;
    uint32_t unit = 0;
    for (size_t i = 0; i < units.width; i++)
        unit = unit << 8 | bytes[units.is_big_endian ? i : units.width - 1 - i];
    return unit;
}

/* Without a mark, wide text shows by its Latin letters, whose upper bytes are zero. */
static bool is_plausible(Units units) {
    size_t latin = 0;
    for (size_t i = 0; i < units.count; i++) {
        uint32_t unit = unit_at(units, i);
        if (unit == 0 || unit > 0x10FFFF) return false;
        latin += unit <= 0xFF;
    }
    return latin > units.count / 2 || (latin > 1 && unit_at(units, 0) <= 0xFF);
}

static Units find_units(const char *chars, size_t length) {
    const uint8_t *bytes = (const uint8_t *)chars;
    const Units wide[] = {{bytes, length / 4, 4, false},
                          {bytes, length / 4, 4, true},
                          {bytes, length / 2, 2, false},
                          {bytes, length / 2, 2, true}};
    for (size_t i = 0; i < COUNT_OF(wide); i++)
        if (wide[i].count && unit_at(wide[i], 0) == BYTE_ORDER_MARK) return wide[i];
    if (length && memchr(bytes, 0, length))
        for (size_t i = 0; i < COUNT_OF(wide); i++)
            if (length % wide[i].width == 0 && is_plausible(wide[i])) return wide[i];
    return (Units){bytes, length, 1, false};
}

static bool is_high_surrogate(uint32_t unit) { return unit >= 0xD800 && unit < 0xDC00; }
static bool is_low_surrogate(uint32_t unit) { return unit >= 0xDC00 && unit < 0xE000; }

static uint32_t take_code_point(Units units, size_t *at) {
    uint32_t unit = unit_at(units, (*at)++);
    if (is_high_surrogate(unit) && *at < units.count && is_low_surrogate(unit_at(units, *at)))
        return 0x10000 + ((unit & 0x3FF) << 10 | (unit_at(units, (*at)++) & 0x3FF));
    bool is_valid = !is_high_surrogate(unit) && !is_low_surrogate(unit) && unit <= 0x10FFFF;
    return is_valid ? unit : REPLACEMENT_CHARACTER;
}

static void put_as_utf8(Text *text, Units units) {
    for (size_t at = 0; at < units.count;) {
        char chars[UTF8_MAX_BYTES];
        text_append(text, chars, utf8_write(take_code_point(units, &at), chars));
    }
}

static void drop_start(Text *text, size_t length) {
    memmove(text->chars, text->chars + length, text->length - length);
    text_truncate(text, text->length - length);
}

static void unify_line_ends(Text *text) {
    char *chars = text->chars;
    if (!memchr(chars, '\r', text->length)) return;
    size_t length = 0;
    for (size_t at = 0; at < text->length; at++) {
        if (chars[at] != '\r')
            chars[length++] = chars[at];
        else if (chars[at + 1] != '\n')
            chars[length++] = '\n';
    }
    text_truncate(text, length);
}

/* MS-DOS ended a file with Ctrl-Z, and later editors may have put a line end after that. */
static void drop_control_z(Text *text) {
    size_t end = text->length;
    while (end > 0 && (text->chars[end - 1] == '\n' || text->chars[end - 1] == CONTROL_Z)) end--;
    const char *first = memchr(text->chars + end, CONTROL_Z, text->length - end);
    if (first) text_truncate(text, (size_t)(first - text->chars));
}

Text decode_text(Arena *arena, const char *bytes, size_t length) {
    Text text = text_new(arena);
    Units units = find_units(bytes, length);
    if (units.width == 1)
        text_append(&text, bytes, length);
    else
        put_as_utf8(&text, units);
    size_t marks = 0;
    while (strncmp(text.chars + marks, "\uFEFF", 3) == 0) marks += 3;
    drop_start(&text, marks);
    unify_line_ends(&text);
    drop_control_z(&text);
    return text;
}

Text decode_source(Arena *arena, const char *bytes, size_t length) {
    Text text = decode_text(arena, bytes, length);
    if (strncmp(text.chars, "#!", 2) == 0) drop_start(&text, strcspn(text.chars, "\n"));
    return text;
}

/* One NUL is not enough: a comment or a string literal may hold any byte. */
bool decode_is_binary(const Text *text) {
    if (!memchr(text->chars, 0, text->length)) return false;
    size_t controls = 0;
    for (size_t at = 0; at < text->length; at++) {
        uint8_t byte = (uint8_t)text->chars[at];
        controls += byte < '\t' || (byte > '\r' && byte < ' ');
    }
    return controls > 1 && controls > text->length / 32;
}
