/* printf's walk over a format. It formats as glibc does, straight into a Sink, so that a width of
 * two thousand million takes no memory. */
#pragma once

#include "runtime/library/stdio/sink.h"

/* Prints the format that is the argument of this index, and flushes. Gives what printf would. */
int printer_print(Sink *sink, size_t format_index);
