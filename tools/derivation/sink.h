/* Where a derivation is written. The program shares our process, so a sink keeps clear of it: it
 * has a descriptor out of the program's way, a buffer that neither fork nor exit will flush, and it
 * raises no SIGPIPE. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "support/compiler.h"

enum { SINK_BUFFER_BYTES = 1 << 14 };

typedef struct {
    int descriptor;
    int error; /* the errno of the first write that failed; after it nothing is written */
    bool is_terminal, wants_colour;
    size_t columns; /* of the terminal, or 0 */
    size_t used;
    char buffer[SINK_BUFFER_BYTES];
} Sink;

/* A NULL path is standard output. False, with `error` set, if it cannot be opened. */
bool sink_open(Sink *sink, const char *path);
void sink_write(Sink *sink, const char *bytes, size_t size);
void sink_put(Sink *sink, const char *string);
/* For short pieces, such as numbers. */
void sink_printf(Sink *sink, const char *format, ...) PRINTF_LIKE(2, 3);
void sink_flush(Sink *sink);
/* Closes it without flushing. */
void sink_close(Sink *sink);

/* A copy of a descriptor that the program will not meet, and that exec closes. -1 on failure. */
int sink_private_descriptor(int descriptor);
