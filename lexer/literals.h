/* The values of numbers, characters and strings. A faulty one is reported, and has some value. */
#pragma once

#include "lexer/lexeme.h"
#include "support/diagnostics.h"
#include "support/text.h"

/* Constants up to 2⁶⁴ - 1 wrap to a word. */
Word literal_number(Lexeme number, Diagnostics *diagnostics);
/* A byte, 0 … 255. `buffer` is working space. */
Word literal_character(Lexeme character, Text *buffer, Diagnostics *diagnostics);
/* Replaces the contents of `bytes` by those of the string, with its escapes undone. */
void literal_string(Lexeme string, Text *bytes, Diagnostics *diagnostics);
