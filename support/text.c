#include "support/text.h"

#include <stdio.h>
#include <string.h>

#include "support/utf8.h"

enum { FIRST_CAPACITY = 32 };

Text text_new(Arena *arena) {
    return (Text){arena, arena_alloc(arena, FIRST_CAPACITY), 0, FIRST_CAPACITY};
}

/* Lengthens the text by `length` bytes, for the caller to fill. */
static char *extend(Text *text, size_t length) {
    size_t old_length = text->length;
    if (old_length + length >= text->capacity) {
        size_t capacity = 2 * (old_length + length);
        text->chars = memcpy(arena_alloc(text->arena, capacity), text->chars, old_length);
        text->capacity = capacity;
    }
    text->length += length;
    text->chars[text->length] = '\0';
    return text->chars + old_length;
}

void text_append(Text *text, const char *chars, size_t length) {
    if (length) memcpy(extend(text, length), chars, length);
}

void text_put(Text *text, const char *string) { text_append(text, string, strlen(string)); }

void text_put_char(Text *text, char c) { *extend(text, 1) = c; }

void text_repeat(Text *text, const char *string, size_t times) {
    for (size_t i = 0; i < times; i++) text_put(text, string);
}

void text_vprintf(Text *text, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    if (length < 0) arena_exhausted(text->arena);
    vsnprintf(extend(text, (size_t)length), (size_t)length + 1, format, arguments);
}

void text_printf(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

void text_truncate(Text *text, size_t length) {
    text->length = length;
    text->chars[length] = '\0';
}

void text_put_partial_word(Text *text, Word word, unsigned undefined) {
    text_put(text, "0x");
    for (int k = WORD_BYTES - 1; k >= 0; k--) {
        if (undefined >> k & 1)
            text_put(text, "??");
        else
            text_printf(text, "%02x", (uint8_t)(word >> 8 * k));
    }
}

/* The length of the character at `bytes` if it can be shown as it is, else 0. */
static size_t showable_length(const char *bytes, size_t length) {
    uint32_t code_point;
    size_t size = utf8_decode(bytes, length, &code_point);
    return size && !utf8_is_control(code_point) ? size : 0;
}

static const char *named_escape(char c) {
    switch (c) {
    case '"': return "\\\"";
    case '\\': return "\\\\";
    case '\n': return "\\n";
    case '\t': return "\\t";
    case '\r': return "\\r";
    default: return NULL;
    }
}

void text_put_quoted(Text *text, const char *bytes, size_t length) {
    text_put_char(text, '"');
    for (size_t at = 0; at < length;) {
        const char *escape = named_escape(bytes[at]);
        size_t size = showable_length(bytes + at, length - at);
        if (escape)
            text_put(text, escape);
        else if (size)
            text_append(text, bytes + at, size);
        else
            text_printf(text, "\\%03o", (uint8_t)bytes[at]);
        at += size ? size : 1;
    }
    text_put_char(text, '"');
}

void text_put_visible(Text *text, const char *bytes, size_t length) {
    for (size_t at = 0; at < length;) {
        size_t size = utf8_step(bytes + at, length - at);
        if (bytes[at] == '\t' || showable_length(bytes + at, length - at))
            text_append(text, bytes + at, size);
        else
            text_put(text, "\uFFFD");
        at += size;
    }
}
