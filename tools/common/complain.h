/* A command's own errors, as opposed to the diagnostics about a program. */
#pragma once

#include <stdbool.h>

#include "support/compiler.h"

/* The name that starts each complaint, whatever the executable is called. */
void complain_as(const char *command);
/* Prints "command: message" on standard error, as one line that is safe for a terminal. Gives
 * false, for the caller to pass on. */
bool complain(const char *format, ...) PRINTF_LIKE(1, 2);
