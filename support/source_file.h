/* From a path, or from bytes, to the text of one of a program's sources. */
#pragma once

#include <sys/stat.h>

#include "support/sources.h"
#include "support/text.h"

enum { MAX_SOURCE_MIB = 64, MAX_SOURCE_BYTES = MAX_SOURCE_MIB << 20 }; /* with all it includes */

#define UNNAMED_SOURCE "<source>"

/* These stop once past the limit, since a pipe or a device may never end. They give false, and set
 * errno, if reading fails. `flags` are for open. */
bool source_file_read(int descriptor, Text *bytes);
bool source_file_load(const char *path, int flags, Text *bytes, struct stat *status);

/* Decodes the bytes in `scratch`, and adds a copy to the sources. If the program's files are too
 * large with it, or it is no text, gives NULL and says why in `refusal`. */
const Source *source_file_add(Sources *sources, Arena *scratch, const char *path, const char *bytes,
                              size_t length, const char **refusal);
/* A place to report a file that was refused whole. */
Span source_file_start_of(Sources *sources, const char *path);
