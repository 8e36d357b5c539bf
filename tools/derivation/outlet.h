/* Where a derivation is written. The program shares our process, so an outlet keeps clear of it: it
 * has a descriptor out of the program's way, a buffer that neither fork nor exit will flush, and it
 * raises no SIGPIPE. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "support/compiler.h"

enum { OUTLET_BUFFER_BYTES = 1 << 14 };

typedef struct {
    int descriptor;
    int error; /* the errno of the first write that failed; after it nothing is written */
    bool is_terminal, wants_colour;
    size_t columns; /* of the terminal, or 0 */
    size_t used;
    char buffer[OUTLET_BUFFER_BYTES];
} Outlet;

/* A NULL path is standard output. False, with `error` set, if it cannot be opened. */
bool outlet_open(Outlet *outlet, const char *path);
void outlet_write(Outlet *outlet, const char *bytes, size_t size);
void outlet_put(Outlet *outlet, const char *string);
/* For short pieces, such as numbers. */
void outlet_printf(Outlet *outlet, const char *format, ...) PRINTF_LIKE(2, 3);
void outlet_flush(Outlet *outlet);
/* Closes it without flushing. */
void outlet_close(Outlet *outlet);

/* A copy of a descriptor that the program will not meet, and that exec closes. -1 on failure. */
int outlet_private_descriptor(int descriptor);
