/* Asking the compiler for its dialect, before it is judged by another. */
#pragma once

#include "tools/oracle/judge/options.h"

/* For --dialect auto, sets the dialect. Otherwise says so if the compiler speaks a smaller one.
 * Gives false if the compiler cannot be started. */
bool dialect_settle(Options *options);
