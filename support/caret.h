/* Printing one diagnostic: "FILE:LINE:COL: error: text", the source line, and a caret. */
#pragma once

#include "support/diagnostics.h"

/* Adds a note for each macro that the span came out of. */
void caret_print(const Sources *sources, Diagnostic diagnostic, FILE *stream);
/* Is the stream a terminal whose user has not asked for NO_COLOR? */
bool caret_wants_colour(FILE *stream);
