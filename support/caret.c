#include "support/caret.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support/text.h"
#include "support/utf8.h"

/* A long line is shown only around the caret, and a long chain of macros only at its start. */
enum { CONTEXT_BYTES = 120, MAX_MACRO_NOTES = 6 };

static const struct {
    const char *label, *colour;
} SEVERITIES[] = {
    [SEVERITY_NOTE] = {"note", "1;36"},     [SEVERITY_WARNING] = {"warning", "1;35"},
    [SEVERITY_ERROR] = {"error", "1;31"},   [SEVERITY_STUCK] = {"stuck", "1;31"},
    [SEVERITY_BUDGET] = {"budget", "1;31"},
};

typedef struct {
    Text text;
    bool coloured;
} Painter;

bool caret_wants_colour(FILE *stream) {
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    if ((refusal && *refusal) || (terminal && strcmp(terminal, "dumb") == 0)) return false;
    return isatty(fileno(stream));
}

static void paint(Painter *painter, const char *colour) {
    if (painter->coloured) text_printf(&painter->text, "\033[%sm", colour);
}

static void put_heading(Painter *painter, Position position, Diagnostic diagnostic) {
    Text *text = &painter->text;
    if (position.source) {
        paint(painter, "1");
        text_put_visible(text, position.path, strlen(position.path));
        text_printf(text, ":%u:%u: ", position.line, position.column);
    }
    paint(painter, SEVERITIES[diagnostic.severity].colour);
    text_printf(text, "%s: ", SEVERITIES[diagnostic.severity].label);
    paint(painter, "0");
    text_put_visible(text, diagnostic.message, strlen(diagnostic.message));
    text_put_char(text, '\n');
}

static size_t character_start(const char *line, size_t at) {
    for (int i = 1; i < UTF8_MAX_BYTES && at > 0 && (line[at] & 0xC0) == 0x80; i++) at--;
    return at;
}

static void put_excerpt(Painter *painter, Position position, Span span) {
    Text *text = &painter->text;
    const char *line = position.line_text;
    size_t caret = position.line_offset;
    size_t from = caret > CONTEXT_BYTES ? character_start(line, caret - CONTEXT_BYTES) : 0;
    size_t to = position.line_length;
    if (to - caret > CONTEXT_BYTES) to = character_start(line, caret + CONTEXT_BYTES);

    text_put(text, from > 0 ? "..." : "");
    text_put_visible(text, line + from, to - from);
    text_put(text, to < position.line_length ? "...\n" : "\n");

    text_put(text, from > 0 ? "   " : "");
    /* Tabs are repeated, so that the caret lines up whatever their width. */
    for (size_t at = from; at < caret; at += utf8_step(line + at, caret - at))
        text_put_char(text, line[at] == '\t' ? '\t' : ' ');
    size_t length = span.end > span.begin ? span.end - span.begin : 0;
    size_t width = utf8_count(line + caret, length < to - caret ? length : to - caret);
    paint(painter, "1;32");
    text_put_char(text, '^');
    text_repeat(text, "~", width ? width - 1 : 0);
    paint(painter, "0");
    text_put_char(text, '\n');
}

static void put_diagnostic(Painter *painter, const Sources *sources, Diagnostic diagnostic) {
    Position position = sources_locate(sources, diagnostic.span.begin);
    put_heading(painter, position, diagnostic);
    if (position.source) put_excerpt(painter, position, diagnostic.span);
}

void caret_print(const Sources *sources, Diagnostic diagnostic, FILE *stream) {
    Arena arena = {0};
    Painter painter = {text_new(&arena), caret_wants_colour(stream)};
    put_diagnostic(&painter, sources, diagnostic);
    uint32_t next = diagnostic.span.expansion;
    for (int i = 0; next && i < MAX_MACRO_NOTES; i++) {
        Expansion expansion = sources->expansions.at[next - 1];
        const char *message = arena_printf(&arena, "in the macro '%s'", expansion.macro);
        put_diagnostic(&painter, sources,
                       (Diagnostic){SEVERITY_NOTE, expansion.definition, message});
        next = expansion.definition.expansion;
    }
    fwrite(painter.text.chars, 1, painter.text.length, stream);
    arena_free(&arena);
}
