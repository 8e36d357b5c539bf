/* From the bytes of a file, however an editor saved it, to plain text. */
#pragma once

#include <stdbool.h>

#include "support/text.h"

/* Turns UTF-16 and UTF-32 into UTF-8 and every line end into "\n", and drops a byte-order mark
 * and a final Ctrl-Z. All other bytes stay as they are, those of Latin-1 too. */
Text decode_text(Arena *arena, const char *bytes, size_t length);
/* As decode_text, and empties a "#!" first line: the text that a compiler should be given. */
Text decode_source(Arena *arena, const char *bytes, size_t length);
/* Is this decoded text rather an executable, an image or the like? */
bool decode_is_binary(const Text *text);
