/* Saying what is wrong with a character that starts no token. */
#pragma once

#include "support/diagnostics.h"

/* `alphabet` says what the language allows: "outside comments, it is ASCII". */
void stray_character_report(Diagnostics *diagnostics, Span span, const char *chars, size_t length,
                            const char *alphabet);
