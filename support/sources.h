/* The texts that a program was read from, and the way from a Span back to a line and column. */
#pragma once

#include "support/list.h"
#include "support/span.h"

/* A #line directive: from physical line `from`, lines count from `line` in `path`. */
typedef struct {
    uint32_t from, line;
    const char *path;
} LineMark;

typedef struct {
    const char *path;
    const char *text; /* decoded, with "\n" line ends and a NUL after it */
    uint32_t length;
    uint32_t base; /* the Span offset of text[0] */
    LIST(uint32_t) line_starts;
    LIST(LineMark) marks;
} Source;

/* How a token came out of a macro. */
typedef struct {
    const char *macro;
    Span definition; /* within the macro's body; its `expansion` is the macro that used this one */
} Expansion;

/* Start one with `Sources sources = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    LIST(Source *) files;
    LIST(Expansion) expansions; /* Span.expansion is an index here, plus 1 */
    size_t bytes_read;          /* of all the files, before decoding */
    bool depend_on_time;        /* __DATE__ or __TIME__ was used */
    uint32_t tab_width;         /* in columns, if the language says that it is more than 1 */
    bool takes_any_bytes;       /* in comments: so no file is binary, and a lone CR is a space */
} Sources;

typedef struct {
    const Source *source; /* NULL for a span that is nowhere */
    const char *path;     /* this and `line` obey #line */
    uint32_t line;
    uint32_t physical_line;
    uint32_t column; /* in characters, from 1; a tab may count as several */
    const char *line_text;
    uint32_t line_length; /* in bytes, without the line end */
    uint32_t line_offset; /* in bytes, from `line_text` */
} Position;

/* Keeps `path` and `text` without copying them. The caller limits the total length. */
Source *sources_add(Sources *sources, const char *path, const char *text, size_t length);
/* Numbers the lines after the one that holds `offset` from `line`. A NULL path keeps the path. */
void sources_mark_line(Sources *sources, uint32_t offset, uint32_t line, const char *path);
uint32_t sources_add_expansion(Sources *sources, Expansion expansion);

/* Takes time in proportion to the column; sources_line does not. */
Position sources_locate(const Sources *sources, uint32_t offset);
/* As sources_locate, but leaves `column` 0. */
Position sources_line(const Sources *sources, uint32_t offset);
/* The text under a span, cut at the end of its file. */
const char *sources_text(const Sources *sources, Span span, size_t *length);
