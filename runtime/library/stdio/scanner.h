/* The input of scanf: a stream or a string, read a byte at a time. As glibc does, it looks one byte
 * past each item and puts that byte back. */
#pragma once

#include "runtime/library/stdio/streams.h"

typedef struct {
    Call *call;
    Stream *stream; /* or NULL, and then the next two hold a string */
    const char *text;
    size_t length;
    size_t count; /* of the bytes taken so far */
    bool is_exhausted;
} Scanner;

/* The next byte, or EOF. */
int scanner_get(Scanner *scanner);
/* Puts back what scanner_get has just given. */
void scanner_unget(Scanner *scanner, int byte);
void scanner_skip_spaces(Scanner *scanner);

/* An integer of at most `width` bytes, as strtol or strtoul reads it. False if there is none. */
bool scanner_integer(Scanner *scanner, size_t width, int base, bool is_signed, Word *number);
