#include "tests/runner/expectations.h"

#include <regex.h>
#include <stdlib.h>
#include <string.h>

#include "languages/registry.h"

/* "// [mode] key[@place]: ", with a group for each part. */
static const char COMMENT[] =
    "// (default |strict )?"
    "(options|args|env|program|skip|(in|out|err)(-bytes)?|status|stuck-rule|report|rules|"
    "error|warning|note|stuck|budget)"
    "(@[*]|@[-+]?[0-9]+(:[0-9]+)?)?:( |$)";
enum { WHOLE, MODE, KEY, PLACE = 5, GROUPS };
enum { NO_STATUS = -1 };

typedef struct {
    const char *mode, *key, *place, *text;
    long line;
} Comment;

static const struct {
    const char *name;
    int status;
} SEVERITIES[] = {{"error", 100}, {"warning", 0}, {"note", 0}, {"stuck", 125}, {"budget", 124}};

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

const char *expectations_severity(const char *text) {
    for (size_t i = 0; i < COUNT_OF(SEVERITIES); i++)
        if (starts_with(text, SEVERITIES[i].name)) return SEVERITIES[i].name;
    return NULL;
}

static int implied_status(Messages messages) {
    for (uint32_t m = 0; m < messages.count; m++)
        for (size_t i = 0; i < COUNT_OF(SEVERITIES); i++)
            if (messages.at[m].severity == SEVERITIES[i].name && SEVERITIES[i].status)
                return SEVERITIES[i].status;
    return 0;
}

static void add_words(Arena *arena, Strings *words, const char *text) {
    while (*(text += strspn(text, " "))) {
        Text word = text_new(arena);
        for (bool quoted = false; *text && (quoted || *text != ' '); text++) {
            if (*text == '\'')
                quoted = !quoted;
            else
                text_put_char(&word, *text);
        }
        LIST_PUSH(arena, words, word.chars);
    }
}

static void add_escaped(Text *stream, const char *text) {
    while (*text) {
        char c = *text++;
        if (c == '\\' && text[0] == 'x' && text[1] && text[2]) {
            c = (char)strtol((char[]){text[1], text[2], 0}, NULL, 16);
            text += 3;
        } else if (c == '\\' && *text) {
            c = *text++;
            c = (char)(c == 'n' ? '\n' : c == 't' ? '\t' : c == 'r' ? '\r' : c);
        }
        text_put_char(stream, c);
    }
}

static void add_to_stream(Text *stream, Comment comment) {
    if (strstr(comment.key, "-bytes"))
        add_escaped(stream, comment.text);
    else
        text_printf(stream, "%s\n", comment.text);
}

static Message message_of(Comment comment) {
    Message message = {expectations_severity(comment.key), comment.line, 0, comment.text};
    if (!*comment.place) return message;
    char *rest;
    long number = strtol(comment.place + 1, &rest, 10);
    message.line = strchr("+-", comment.place[1]) ? comment.line + number : number;
    if (*rest == ':') message.column = strtol(rest + 1, NULL, 10);
    return message;
}

static void obey(Expectations *e, Comment comment) {
    Arena *arena = e->arena;
    const char *key = comment.key, *text = comment.text;
    // clang-format off
    if (strcmp(key, "options") == 0) add_words(arena, &e->options, text);
    else if (strcmp(key, "args") == 0) add_words(arena, &e->arguments, text);
    else if (strcmp(key, "skip") == 0) add_words(arena, &e->skipped, text);
    else if (strcmp(key, "rules") == 0) add_words(arena, &e->rules, text);
    else if (strcmp(key, "env") == 0) LIST_PUSH(arena, &e->environment, text);
    else if (strcmp(key, "report") == 0) LIST_PUSH(arena, &e->report, text);
    else if (strcmp(key, "stuck-rule") == 0) e->stuck_rule = text;
    else if (strcmp(key, "status") == 0) e->status = atoi(text);
    else if (expectations_severity(key)) LIST_PUSH(arena, &e->messages, message_of(comment));
    else if (starts_with(key, "in")) add_to_stream(&e->input, comment);
    else if (starts_with(key, "out")) add_to_stream(&e->output, comment);
    else if (starts_with(key, "err")) add_to_stream(&e->errors, comment);
    else e->program = arena_printf(arena, "%s/%s", files_folder_of(arena, e->test), text);
    // clang-format on
}

static const char *group(Arena *arena, const char *line, regmatch_t match) {
    if (match.rm_so < 0) return "";
    return arena_copy_text(arena, line + match.rm_so, (size_t)(match.rm_eo - match.rm_so));
}

static void read_line(Expectations *e, const regex_t *pattern, const char *line, long number,
                      const char *mode) {
    regmatch_t found[GROUPS], next;
    while (regexec(pattern, line, GROUPS, found, 0) == 0) {
        Comment comment = {group(e->arena, line, found[MODE]), group(e->arena, line, found[KEY]),
                           group(e->arena, line, found[PLACE]), NULL, number};
        line += found[WHOLE].rm_eo;
        size_t length = strlen(line);
        if (regexec(pattern, line, 1, &next, 0) == 0)
            for (length = (size_t)next.rm_so; length > 0 && line[length - 1] == ' ';) length--;
        comment.text = arena_copy_text(e->arena, line, length);
        if (!*comment.mode || starts_with(comment.mode, mode)) obey(e, comment);
    }
}

/* A copy of the line, in which the comments of a language that has no // are written with it. */
static const char *with_slashes(const Expectations *e, const char *line, size_t length) {
    const Spelling *spelling = &registry_for_path(e->test)->spelling;
    if (spelling->line_comment && strcmp(spelling->line_comment, "//") == 0)
        return arena_copy_text(e->arena, line, length);
    const char *open = spelling->line_comment ? spelling->line_comment : spelling->comment_open;
    const char *opener = arena_printf(e->arena, "%s ", open);
    const char *closer =
        spelling->line_comment ? "\n" : arena_printf(e->arena, " %s", spelling->comment_close);
    Text text = text_new(e->arena);
    for (const char *at = line; at < line + length;) {
        if (starts_with(at, opener)) {
            text_put(&text, "// ");
            at += strlen(opener);
        } else if (starts_with(at, closer)) {
            at += strlen(closer);
        } else {
            text_put_char(&text, *at++);
        }
    }
    return text.chars;
}

static void read_comments(Expectations *e, bool strict) {
    regex_t pattern;
    if (regcomp(&pattern, COMMENT, REG_EXTENDED) != 0) files_give_up("regcomp");
    Text source = files_read(e->arena, e->test);
    long number = 1;
    for (const char *line = source.chars; line < source.chars + source.length; number++) {
        size_t length = strcspn(line, "\r\n");
        read_line(e, &pattern, with_slashes(e, line, length), number,
                  strict ? "strict" : "default");
        line += length + (starts_with(line + length, "\r\n") ? 2 : 1);
    }
    regfree(&pattern);
}

static bool read_companion(const Expectations *e, const char *extension, Text *text) {
    int stem = (int)(strrchr(e->test, '.') - e->test);
    return files_append_to(text, arena_printf(e->arena, "%.*s.%s", stem, e->test, extension));
}

Expectations expectations_read(Arena *arena, const char *test, bool strict) {
    Expectations e = {.arena = arena,
                      .test = test,
                      .program = test,
                      .input = text_new(arena),
                      .output = text_new(arena),
                      .errors = text_new(arena),
                      .status = NO_STATUS};
    Text status = text_new(arena);
    read_companion(&e, "in", &e.input);
    read_companion(&e, "out", &e.output);
    read_companion(&e, "err", &e.errors);
    if (read_companion(&e, "status", &status)) e.status = atoi(status.chars);
    read_comments(&e, strict);
    if (e.status == NO_STATUS) e.status = implied_status(e.messages);
    return e;
}
