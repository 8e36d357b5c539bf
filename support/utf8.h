/* Reading and writing UTF-8, whatever the locale. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { UTF8_MAX_BYTES = 4 };

/* The length of the character that starts `chars`, or 0 if none does. `length` is at least 1. */
size_t utf8_decode(const char *chars, size_t length, uint32_t *code_point);
size_t utf8_write(uint32_t code_point, char chars[UTF8_MAX_BYTES]);
/* The distance to the next character. A byte that is part of none is one, as in Latin-1. */
size_t utf8_step(const char *chars, size_t length);
/* Counts characters, as utf8_step sees them. */
size_t utf8_count(const char *chars, size_t length);
/* Would a terminal act on this character, or reorder the text around it, rather than show it? */
bool utf8_is_control(uint32_t code_point);
