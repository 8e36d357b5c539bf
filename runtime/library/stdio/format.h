/* The formats of printf and scanf: what their two grammars share. */
#pragma once

#include "runtime/library/call.h"

/* What is left of a format. It has an `end` because the call itself may overwrite the NUL. */
typedef struct {
    const char *next, *end;
    size_t first_argument; /* the index of the one that "%1$d" names */
    size_t next_argument;
} Format;

/* The format that is the argument of this index. */
static inline Format format_open(const Call *call, size_t index) {
    const Argument *format = &call->at[index];
    return (Format){format->text, format->text + format->length, index + 1, index + 1};
}

/* The next character, or 0 at the end. */
static inline int format_peek(const Format *format) {
    return format->next < format->end ? (uint8_t)*format->next : 0;
}

static inline int format_take(Format *format) {
    return format->next < format->end ? (uint8_t)*format->next++ : 0;
}

static inline bool format_accept(Format *format, char wanted) {
    if (format_peek(format) != wanted) return false;
    format->next++;
    return true;
}

/* A run of digits, 0 if there is none. Any number too large for an int gives INT_MAX + 1. */
size_t format_number(Format *format);
/* The N of "N$", or 0 if that is not what follows. */
size_t format_position(Format *format);
/* The size in bytes that a length modifier gives an integer: 4 without one. */
size_t format_integer_size(Format *format);

/* The index of the argument at a position, or for 0, of the next one. */
static inline size_t format_argument(Format *format, size_t position) {
    return position ? format->first_argument + position - 1 : format->next_argument++;
}

/* Gets stuck if the letter is that of a floating-point conversion. */
void format_refuse_float(const Call *call, int letter);
