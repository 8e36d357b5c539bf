#include "support/sources.h"

#include "support/utf8.h"

Source *sources_add(Sources *sources, const char *path, const char *text, size_t length) {
    const Source *last = sources->files.count ? sources->files.at[sources->files.count - 1] : NULL;
    Source *source = ARENA_NEW(sources->arena, Source);
    /* The end of a file has an offset of its own, for errors found there. */
    uint32_t base = last ? last->base + last->length + 1 : 1;
    *source = (Source){.path = path, .text = text, .length = (uint32_t)length, .base = base};
    LIST_PUSH_LARGE(sources->arena, &source->line_starts, 0);
    for (uint32_t at = 0; at + 1 < length; at++)
        if (text[at] == '\n') LIST_PUSH_LARGE(sources->arena, &source->line_starts, at + 1);
    LIST_PUSH(sources->arena, &sources->files, source);
    return source;
}

uint32_t sources_add_expansion(Sources *sources, Expansion expansion) {
    LIST_PUSH_LARGE(sources->arena, &sources->expansions, expansion);
    return sources->expansions.count;
}

typedef uint32_t KeyAt(const void *elements, uint32_t index);

static uint32_t file_base(const void *at, uint32_t i) { return ((Source *const *)at)[i]->base; }
static uint32_t line_start(const void *at, uint32_t i) { return ((const uint32_t *)at)[i]; }
static uint32_t mark_start(const void *at, uint32_t i) { return ((const LineMark *)at)[i].from; }

/* How many of the sorted elements have a key of at most `key`. */
static uint32_t count_up_to(const void *elements, uint32_t count, KeyAt *key_at, uint32_t key) {
    uint32_t low = 0;
    while (low < count) {
        uint32_t middle = low + (count - low) / 2;
        if (key_at(elements, middle) <= key)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

static Source *source_at(const Sources *sources, uint32_t offset) {
    uint32_t before = count_up_to(sources->files.at, sources->files.count, file_base, offset);
    return before ? sources->files.at[before - 1] : NULL;
}

Position sources_line(const Sources *sources, uint32_t offset) {
    const Source *source = source_at(sources, offset);
    if (!source) return (Position){0};
    uint32_t at = offset - source->base;
    uint32_t line = count_up_to(source->line_starts.at, source->line_starts.count, line_start, at);
    uint32_t start = source->line_starts.at[line - 1];
    uint32_t end = line < source->line_starts.count ? source->line_starts.at[line] : source->length;
    if (end > start && source->text[end - 1] == '\n') end--;

    Position position = {.source = source,
                         .path = source->path,
                         .line = line,
                         .physical_line = line,
                         .line_text = source->text + start,
                         .line_length = end - start,
                         .line_offset = (at < end ? at : end) - start};
    uint32_t marks = count_up_to(source->marks.at, source->marks.count, mark_start, line);
    if (marks) {
        LineMark mark = source->marks.at[marks - 1];
        position.path = mark.path;
        position.line = mark.line + (line - mark.from);
    }
    return position;
}

Position sources_locate(const Sources *sources, uint32_t offset) {
    Position position = sources_line(sources, offset);
    if (!position.source) return position;
    position.column = (uint32_t)utf8_count(position.line_text, position.line_offset) + 1;
    for (uint32_t at = 0; sources->tab_width && at < position.line_offset; at++)
        if (position.line_text[at] == '\t') position.column += sources->tab_width - 1;
    return position;
}

void sources_mark_line(Sources *sources, uint32_t offset, uint32_t line, const char *path) {
    Source *source = source_at(sources, offset);
    if (!source) return;
    Position here = sources_line(sources, offset);
    LineMark mark = {here.physical_line + 1, line, path ? path : here.path};
    LIST_PUSH(sources->arena, &source->marks, mark);
}

const char *sources_text(const Sources *sources, Span span, size_t *length) {
    const Source *source = source_at(sources, span.begin);
    *length = 0;
    if (!source) return "";
    uint32_t end = source->base + source->length;
    if (span.end < end) end = span.end;
    if (end > span.begin) *length = end - span.begin;
    return source->text + (span.begin - source->base);
}
