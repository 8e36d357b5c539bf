/* Errors, warnings and their notes: collected as they are found, printed with a caret. */
#pragma once

#include <stdio.h>

#include "support/sources.h"

typedef enum {
    SEVERITY_NOTE, /* says more about the diagnostic before it */
    SEVERITY_WARNING,
    SEVERITY_ERROR,
    SEVERITY_STUCK,
    SEVERITY_BUDGET,
} Severity;

typedef struct {
    Severity severity;
    Span span;
    const char *message;
} Diagnostic;

/* So many errors are kept, and so many warnings. Printing says how many more there were. */
enum { MAX_DIAGNOSTICS = 1000 };

/* Start one with `Diagnostics diagnostics = {.sources = sources}`. It uses their arena. */
typedef struct {
    Sources *sources;
    LIST(Diagnostic) list;
    size_t errors, warnings;
    bool dropped_last;
    bool is_malformed;      /* the text cannot be cut into tokens of C, whoever reads it */
    Span ignored_directive; /* a #pragma, or the #include of a system header */
} Diagnostics;

void diagnostics_error(Diagnostics *diagnostics, Span span, const char *format, ...)
    PRINTF_LIKE(3, 4);
void diagnostics_warning(Diagnostics *diagnostics, Span span, const char *format, ...)
    PRINTF_LIKE(3, 4);
void diagnostics_note(Diagnostics *diagnostics, Span span, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* The error that is printed first, or NULL. */
const Diagnostic *diagnostics_first_error(const Diagnostics *diagnostics);
/* Prints them all, in the order of the source. */
void diagnostics_print(const Diagnostics *diagnostics, bool with_warnings, FILE *stream);
