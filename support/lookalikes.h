/* Characters that come with text pasted from a PDF or a word processor, in place of ASCII. */
#pragma once

#include <stdint.h>

#include "support/arena.h"

typedef struct {
    uint32_t code_point;
    uint8_t windows_byte; /* the same character in Windows-1252, or 0 */
    const char *name;
    const char *replacement; /* empty for a character that should just go */
} Lookalike;

/* The look-alike that starts `chars`, in UTF-8 or Windows-1252, or NULL. `length` is at least 1. */
const Lookalike *lookalike_at(const char *chars, size_t length);
/* A message that names the character and says what to write instead. */
const char *lookalike_explain(Arena *arena, const Lookalike *lookalike);
