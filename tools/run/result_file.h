/* --result FILE: how the run ended, as JSON. */
#pragma once

#include "pmc.h"
#include "support/arena.h"

/* Says in the file that the run is unfinished, which stands if exec or a signal takes the process.
 * Gives a path that holds wherever the program goes, or NULL after complaining. */
const char *result_file_begin(Arena *arena, const char *path, const PmcSource *source);
/* False after complaining. */
bool result_file_write(const char *path, const char *language, const PmcResult *result);
