#include "tools/oracle/report/difference.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

#include "support/list.h"

/* Past this many pairs of lines, all that lies between the first change and the last is shown. */
enum { MAX_PAIRS = 4000000 };

typedef struct {
    const char *text, *key; /* lines with equal keys are alike */
    char mark;
} Line;

typedef LIST(Line) Lines;

static bool are_alike(Line a, Line b) { return strcmp(a.key, b.key) == 0; }

static void push(Arena *arena, Lines *merged, Line line, char mark) {
    line.mark = mark;
    LIST_PUSH(arena, merged, line);
}

/* By their longest common subsequence. */
static Lines merge(Arena *arena, Lines a, Lines b) {
    Lines merged = {0};
    uint32_t i = 0, j = 0, m = a.count, n = b.count;
    for (; i < m && j < n && are_alike(a.at[i], b.at[j]); i++, j++)
        push(arena, &merged, a.at[i], ' ');
    while (m > i && n > j && are_alike(a.at[m - 1], b.at[n - 1])) m--, n--;
    uint32_t start = i;
    size_t width = n - start + 1, pairs = (m - start + 1) * width;
    uint16_t *common = pairs <= MAX_PAIRS ? ARENA_ARRAY(arena, uint16_t, pairs) : NULL;
#define COMMON(i, j) common[((i)-start) * width + (j)-start]
    for (uint32_t x = m; common && x-- > start;)
        for (uint32_t y = n; y-- > start;)
            COMMON(x, y) = are_alike(a.at[x], b.at[y])           ? COMMON(x + 1, y + 1) + 1
                           : COMMON(x + 1, y) > COMMON(x, y + 1) ? COMMON(x + 1, y)
                                                                 : COMMON(x, y + 1);
    while (i < m || j < n) {
        if (common && i < m && j < n && are_alike(a.at[i], b.at[j])) {
            push(arena, &merged, a.at[i++], ' ');
            j++;
        } else if (i < m && (j == n || !common || COMMON(i + 1, j) >= COMMON(i, j + 1))) {
            push(arena, &merged, a.at[i++], '-');
        } else {
            push(arena, &merged, b.at[j++], '+');
        }
    }
#undef COMMON
    while (i < a.count) push(arena, &merged, a.at[i++], ' ');
    return merged;
}

static bool is_near_a_change(Lines lines, uint32_t at, uint32_t context) {
    for (uint32_t i = at > context ? at - context : 0; i < lines.count && i <= at + context; i++)
        if (lines.at[i].mark != ' ') return true;
    return false;
}

static const char *excerpt(Arena *arena, Lines lines, uint32_t context) {
    Text out = text_new(arena);
    bool has_gap = false;
    for (uint32_t i = 0; i < lines.count; i++) {
        bool is_shown = is_near_a_change(lines, i, context);
        if (is_shown)
            text_printf(&out, "%s%c %s\n", has_gap ? "  …\n" : "", lines.at[i].mark,
                        lines.at[i].text);
        has_gap = !is_shown && out.length > 0;
    }
    return out.length ? out.chars : NULL;
}

static Lines lines_of_program(Arena *arena, const char *text) {
    Lines lines = {0};
    for (char *rest = arena_printf(arena, "%s", text), *line; (line = strsep(&rest, "\n"));)
        if (*line) LIST_PUSH(arena, &lines, ((Line){line, line + strspn(line, " "), ' '}));
    return lines;
}

const char *difference_of_programs(Arena *arena, const char *first, const char *second) {
    return excerpt(
        arena, merge(arena, lines_of_program(arena, first), lines_of_program(arena, second)), 3);
}

/* The number of a label follows a letter, an underscore or a dot; that of %r8 does not count.
 * Offsets are left out of the key too, since one more local moves them all. */
static Line instruction(Arena *arena, const char *line) {
    Text text = text_new(arena), key = text_new(arena);
    bool is_quoted = false, is_in_name = false;
    for (const char *at = line; *at && (is_quoted || *at != '#'); at++) {
        if (*at == '"') is_quoted = !is_quoted;
        bool is_space = !is_quoted && isspace((uint8_t)*at), is_digit = isdigit((uint8_t)*at);
        if (is_space && (text.length == 0 || isspace((uint8_t)at[1]) || !at[1] || at[1] == '#'))
            continue;
        text_put_char(&text, (char)(is_space ? ' ' : *at));
        if (!is_digit)
            is_in_name =
                (isalpha((uint8_t)*at) || strchr("_.", *at)) && (at == line || at[-1] != '%');
        bool is_offset = is_digit && at[strspn(at, "0123456789")] == '(';
        if (is_quoted || !is_digit || !(is_in_name || is_offset))
            text_put_char(&key, text.chars[text.length - 1]);
    }
    return (Line){text.chars, key.chars, ' '};
}

static Lines lines_of_assembly(Arena *arena, const char *text) {
    Lines lines = lines_of_program(arena, text), kept = {0};
    for (uint32_t i = 0; i < lines.count; i++) {
        Line line = instruction(arena, lines.at[i].text);
        if (*line.text) LIST_PUSH(arena, &kept, line);
    }
    return kept;
}

const char *difference_of_assembly(Arena *arena, const char *first, const char *second) {
    return excerpt(
        arena, merge(arena, lines_of_assembly(arena, first), lines_of_assembly(arena, second)), 1);
}
