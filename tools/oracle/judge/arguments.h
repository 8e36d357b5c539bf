/* NAME.args: one run a line, its arguments parted by blanks. Quotes and backslashes work as in
 * sh, and nothing is expanded. */
#pragma once

#include "tools/oracle/judge/subject.h"

/* Adds the runs, from the bytes as they were saved; one with no argument if there is no line.
 * Gives NULL, or a located error. */
const char *arguments_parse(Arena *arena, const char *path, const Text *bytes, Runs *runs);
