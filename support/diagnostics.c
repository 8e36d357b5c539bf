#include "support/diagnostics.h"

#include <stdlib.h>

#include "support/caret.h"

PRINTF_LIKE(4, 0)
static void add(Diagnostics *diagnostics, Severity severity, Span span, const char *format,
                va_list arguments) {
    if (severity != SEVERITY_NOTE) {
        size_t *count = severity == SEVERITY_ERROR ? &diagnostics->errors : &diagnostics->warnings;
        diagnostics->dropped_last = ++*count > MAX_DIAGNOSTICS;
    }
    if (diagnostics->dropped_last) return;
    Arena *arena = diagnostics->sources->arena;
    Diagnostic diagnostic = {severity, span, arena_vprintf(arena, format, arguments)};
    LIST_PUSH(arena, &diagnostics->list, diagnostic);
}

void diagnostics_error(Diagnostics *diagnostics, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(diagnostics, SEVERITY_ERROR, span, format, arguments);
    va_end(arguments);
}

void diagnostics_warning(Diagnostics *diagnostics, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(diagnostics, SEVERITY_WARNING, span, format, arguments);
    va_end(arguments);
}

void diagnostics_note(Diagnostics *diagnostics, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(diagnostics, SEVERITY_NOTE, span, format, arguments);
    va_end(arguments);
}

/* By place in the source, then in the order found. */
static int compare(const void *left, const void *right) {
    const Diagnostic *a = *(const Diagnostic *const *)left;
    const Diagnostic *b = *(const Diagnostic *const *)right;
    if (a->span.begin != b->span.begin) return a->span.begin < b->span.begin ? -1 : 1;
    return (a > b) - (a < b);
}

const Diagnostic *diagnostics_first_error(const Diagnostics *diagnostics) {
    const Diagnostic *first = NULL;
    for (uint32_t i = 0; i < diagnostics->list.count; i++) {
        const Diagnostic *next = &diagnostics->list.at[i];
        if (next->severity == SEVERITY_ERROR && (!first || compare(&next, &first) < 0))
            first = next;
    }
    return first;
}

static void print_dropped(size_t count, const char *what, FILE *stream) {
    if (count > MAX_DIAGNOSTICS)
        fprintf(stream, "%zu more %s are not shown; the limit is %d\n", count - MAX_DIAGNOSTICS,
                what, MAX_DIAGNOSTICS);
}

void diagnostics_print(const Diagnostics *diagnostics, bool with_warnings, FILE *stream) {
    if (diagnostics->list.count == 0) return;
    const Diagnostic *end = diagnostics->list.at + diagnostics->list.count;
    const Diagnostic *shown[2 * MAX_DIAGNOSTICS];
    size_t count = 0;
    for (const Diagnostic *next = diagnostics->list.at; next < end; next++)
        if (next->severity == SEVERITY_ERROR ||
            (next->severity == SEVERITY_WARNING && with_warnings))
            shown[count++] = next;
    qsort(shown, count, sizeof *shown, compare);

    for (size_t i = 0; i < count; i++) {
        const Diagnostic *next = shown[i];
        do caret_print(diagnostics->sources, *next++, stream);
        while (next < end && next->severity == SEVERITY_NOTE);
    }
    print_dropped(diagnostics->errors, "errors", stream);
    if (with_warnings) print_dropped(diagnostics->warnings, "warnings", stream);
}
