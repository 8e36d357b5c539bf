/* --language and --languages, as both programs have them. */
#pragma once

#include "languages/registry.h"

/* The one named or, if `name` is NULL, that of the path, which may be NULL too. Gives NULL after
 * complaining. */
const Language *languages_choose(const char *name, const char *path);
/* One a line: its name, its title and its extensions. */
void languages_print(FILE *stream);
