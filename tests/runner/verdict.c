#include "tests/runner/verdict.h"

#include <jansson.h>
#include <stdio.h>
#include <string.h>

enum { STATUS_REJECTED = 100, QUOTED_LINES = 2 };

/* Standard error, taken apart. */
typedef struct {
    Messages messages;
    Text report; /* from the stuck or budget message on */
    Text own;    /* what the program wrote */
} Errors;

static size_t line_length(const char *line, const char *end) {
    const char *newline = memchr(line, '\n', (size_t)(end - line));
    return (size_t)((newline ? newline + 1 : end) - line);
}

/* Reads "[FILE:LINE:COLUMN: ]severity: text". The severity is NULL for any other line. */
static Message read_heading(const char *line) {
    Message message = {0};
    int skipped = 0;
    sscanf(line, "%*[^:]:%ld:%ld: %n", &message.line, &message.column, &skipped);
    const char *severity = expectations_severity(line + skipped);
    if (!severity || line[(size_t)skipped + strlen(severity)] != ':') return (Message){0};
    message.severity = severity;
    message.text = line + skipped + strlen(severity) + 1;
    return message;
}

/* An error that has a place, and does not reject the program, is the result of its run. */
static bool ends_the_run(Message message, const Run *run) {
    if (!message.severity) return false;
    if (strcmp(message.severity, "error") == 0)
        return message.line && run->status != STATUS_REJECTED;
    return strcmp(message.severity, "stuck") == 0 || strcmp(message.severity, "budget") == 0;
}

static Errors split_errors(Arena *arena, const Run *run) {
    Errors errors = {.report = text_new(arena), .own = text_new(arena)};
    const char *end = run->errors.chars + run->errors.length;
    for (const char *line = run->errors.chars; line < end;) {
        size_t length = line_length(line, end);
        Message message = read_heading(arena_copy_text(arena, line, length));
        bool in_report = errors.report.length > 0 || ends_the_run(message, run);
        /* A program may print "error: …" too. */
        bool is_ours =
            message.severity && (message.line || in_report || run->status == STATUS_REJECTED);
        if (is_ours) LIST_PUSH(arena, &errors.messages, message);
        if (in_report && !memmem(line, length, "report: ", strlen("report: ")))
            text_append(&errors.report, line, length);
        if (!in_report && !is_ours) text_append(&errors.own, line, length);
        line += length;
        for (int i = 0; message.line && i < QUOTED_LINES; i++) line += line_length(line, end);
    }
    return errors;
}

static void compare_stream(Text *faults, const char *name, Text expected, Text actual) {
    const char *want = expected.chars, *want_end = want + expected.length;
    const char *got = actual.chars, *got_end = got + actual.length;
    for (int line = 1; want < want_end || got < got_end; line++) {
        size_t want_length = line_length(want, want_end), got_length = line_length(got, got_end);
        if (want_length != got_length || memcmp(want, got, got_length) != 0) {
            text_printf(faults, "  %s, line %d: expected ", name, line);
            text_put_quoted(faults, want, want_length);
            text_put(faults, ", got ");
            text_put_quoted(faults, got, got_length);
            text_put(faults, "\n");
            return;
        }
        want += want_length;
        got += got_length;
    }
}

/* Crosses out the first message that fits, so that none meets two expectations. */
static bool cross_out(Messages actual, Message wanted) {
    for (uint32_t i = 0; i < actual.count; i++) {
        Message *message = &actual.at[i];
        if (message->severity == wanted.severity && strstr(message->text, wanted.text) &&
            (!wanted.line || wanted.line == message->line) &&
            (!wanted.column || wanted.column == message->column)) {
            message->severity = NULL;
            return true;
        }
    }
    return false;
}

static void compare_messages(Text *faults, Messages expected, Messages actual) {
    for (uint32_t i = 0; i < expected.count; i++) {
        Message wanted = expected.at[i];
        if (!cross_out(actual, wanted))
            text_printf(faults, "  line %ld: missing %s: %s\n", wanted.line, wanted.severity,
                        wanted.text);
    }
    for (uint32_t i = 0; i < actual.count; i++) {
        Message left = actual.at[i];
        if (left.severity && strcmp(left.severity, "note") != 0)
            text_printf(faults, "  line %ld: unexpected %s\n", left.line, left.severity);
    }
}

static void compare_stuck_rule(Text *faults, const char *expected, Text result) {
    json_t *root = json_loadb(result.chars, result.length, 0, NULL);
    const char *rule = json_string_value(json_object_get(root, "rule"));
    if (!rule || strcmp(rule, expected) != 0)
        text_printf(faults, "  expected to be stuck in %s, got %s\n", expected,
                    rule ? rule : "no rule");
    json_decref(root);
}

Text verdict_on_run(const Expectations *e, const Run *run) {
    Text faults = text_new(e->arena);
    Errors errors = split_errors(e->arena, run);
    if (run->timed_out)
        text_put(&faults, "  timed out\n");
    else if (run->status != e->status)
        text_printf(&faults, "  status: expected %d, got %d\n", e->status, run->status);
    compare_stream(&faults, "output", e->output, run->output);
    compare_stream(&faults, "errors", e->errors, errors.own);
    compare_messages(&faults, e->messages, errors.messages);
    if (e->stuck_rule) compare_stuck_rule(&faults, e->stuck_rule, run->result);
    for (uint32_t i = 0; i < e->report.count; i++)
        if (!strstr(errors.report.chars, e->report.at[i]))
            text_printf(&faults, "  the report lacks: %s\n", e->report.at[i]);
    return faults;
}

/* A derivation nests deeper than a JSON parser goes. Within a string these quotes would be escaped,
 * so a search of the text is exact. */
static bool concludes(Text derivation, const char *rule) {
    for (const char *at = derivation.chars; (at = strstr(at, "\"rule\":"));) {
        at += strlen("\"rule\":");
        at += strspn(at, " ");
        if (at[0] == '"' && strncmp(at + 1, rule, strlen(rule)) == 0 && at[strlen(rule) + 1] == '"')
            return true;
    }
    return false;
}

Text verdict_on_rules(const Expectations *e, const Run *run) {
    Text faults = text_new(e->arena);
    for (uint32_t i = 0; i < e->rules.count; i++)
        if (!concludes(run->output, e->rules.at[i]))
            text_printf(&faults, "  the rule %s is never concluded\n", e->rules.at[i]);
    return faults;
}
