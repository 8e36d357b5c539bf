#include "semantics/terms.h"

#include <ctype.h>
#include <string.h>

#include "support/utf8.h"

enum { LONGEST_SCAN = 4096 };

void term_table_init(TermTable *table, Arena *arena, const PmcProgram *program) {
    uint32_t count = program->sources.files.count;
    *table = (TermTable){arena, program, .files = ARENA_ARRAY(arena, SourceFile, count)};
    for (uint32_t i = 0; i < count; i++) {
        const Source *source = program->sources.files.at[i];
        table->files[i] = (SourceFile){source->path, source->text, source->length};
    }
}

void term_table_add(TermTable *table, Term *term) {
    term->id = table->all.count;
    LIST_PUSH(table->arena, &table->all, term);
}

static uint32_t column_at(TermTable *table, Position position, uint32_t offset) {
    uint32_t line_start = offset - position.line_offset, known = table->latest.offset;
    uint32_t column = table->latest.column;
    if (known < line_start || known > line_start + position.line_length) {
        known = line_start;
        column = 1;
    }
    const char *line = position.line_text;
    if (known <= offset)
        column += (uint32_t)utf8_count(line + (known - line_start), offset - known);
    else
        column -= (uint32_t)utf8_count(line + position.line_offset, known - offset);
    table->latest.offset = offset;
    return table->latest.column = column;
}

void term_table_set_start(TermTable *table, Extent *extent, Span span) {
    const Sources *sources = &table->program->sources;
    Position start = sources_line(sources, span.begin);
    if (!start.source) return;
    uint32_t file = 0;
    while (sources->files.at[file] != start.source) file++;
    uint32_t column = column_at(table, start, span.begin);
    *extent =
        (Extent){&table->files[file], start.physical_line, column, start.physical_line, column};
}

void term_table_set_end(TermTable *table, Extent *extent, Span span) {
    const Sources *sources = &table->program->sources;
    Position end = sources_line(sources, span.end);
    if (!extent->file || !end.source ||
        end.source->text != sources_line(sources, span.begin).source->text)
        return;
    extent->end_line = end.physical_line;
    extent->end_column = column_at(table, end, span.end);
}

static bool starts_with(const char *at, size_t left, const char *sign) {
    return sign && strlen(sign) <= left && memcmp(at, sign, strlen(sign)) == 0;
}

static size_t comment_length(const Spelling *spelling, const char *at, size_t left) {
    const char *open = spelling->comment_open, *close = spelling->comment_close;
    size_t length = strlen(open);
    for (size_t depth = 1; depth > 0 && length < left;) {
        bool closes = starts_with(at + length, left - length, close);
        bool opens = spelling->comments_nest && starts_with(at + length, left - length, open);
        depth = depth + opens - closes;
        length += closes ? strlen(close) : opens ? strlen(open) : 1;
    }
    return length;
}

/* The length of the white space, line splice or comment at `at`; 0 if there is none. */
static size_t gap_length(const Spelling *spelling, const char *at, size_t left) {
    if (isspace((unsigned char)*at)) return 1;
    if (*spelling->quotes && starts_with(at, left, "\\\n")) return 2;
    if (starts_with(at, left, spelling->comment_open)) return comment_length(spelling, at, left);
    if (!starts_with(at, left, spelling->line_comment)) return 0;
    const char *end = memchr(at, '\n', left);
    return end ? (size_t)(end - at) + 1 : left;
}

/* Gives the length of the character. One that a terminal would act on becomes an escape. */
static size_t put_character(Text *text, const char *at, size_t left) {
    uint32_t code_point;
    size_t size = utf8_decode(at, left, &code_point);
    if (size && !utf8_is_control(code_point)) {
        text_append(text, at, size);
        return size;
    }
    text_printf(text, "\\%03o", (uint8_t)*at);
    return 1;
}

void term_put_source(Text *text, const Spelling *spelling, const char *source, size_t length) {
    char quote = 0;
    bool is_escaped = false, owes_space = false;
    size_t at = 0, end = length < LONGEST_SCAN ? length : LONGEST_SCAN;
    while (at < end && text->length <= LONGEST_TERM_TEXT) {
        char c = source[at];
        size_t gap = quote ? 0 : gap_length(spelling, source + at, end - at);
        if (gap) {
            owes_space = text->length > 0;
            at += gap;
            continue;
        }
        if (owes_space) text_put_char(text, ' ');
        owes_space = false;
        at += put_character(text, source + at, length - at);
        if (!is_escaped && (quote ? c == quote : strchr(spelling->quotes, c) != NULL))
            quote = (char)(c ^ quote);
        is_escaped = quote && c == '\\' && !is_escaped;
    }
    if (at < length) text_put(text, " …");
}

const char *term_keep_text(Arena *arena, const Text *text) {
    size_t length = 0;
    while (length < text->length && length < LONGEST_TERM_TEXT)
        length += utf8_step(text->chars + length, text->length - length);
    return arena_printf(arena, "%.*s%s", (int)length, text->chars,
                        length < text->length ? "…" : "");
}
