/* A string that grows in an arena. Start one with `Text text = text_new(arena)`. */
#pragma once

#include "support/arena.h"
#include "support/word.h"

typedef struct {
    Arena *arena;
    char *chars; /* always ends with a NUL, and may hold others */
    size_t length, capacity;
} Text;

Text text_new(Arena *arena);
void text_append(Text *text, const char *chars, size_t length);
void text_put(Text *text, const char *string);
void text_put_char(Text *text, char c);
void text_repeat(Text *text, const char *string, size_t times);
void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vprintf(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
void text_truncate(Text *text, size_t length);
/* A word in hexadecimal, with ?? for byte k if bit k of `undefined` is set. */
void text_put_partial_word(Text *text, Word word, unsigned undefined);
/* Bytes as a C string literal, quotes included. It is valid UTF-8 with no control character. */
void text_put_quoted(Text *text, const char *bytes, size_t length);
/* Bytes made safe for a terminal, one character for each: controls and stray bytes become �. */
void text_put_visible(Text *text, const char *bytes, size_t length);
