#include "tools/oracle/report/describe.h"

#include <ctype.h>
#include <string.h>

#include "tools/oracle/host/shell.h"

enum {
    MOST_SOURCE_LINES = 60,
    MOST_LOG_LINES = 8,
    MOST_DIFFERENCE_LINES = 24,
    MOST_LINE_BYTES = 200,
    MOST_OUTPUT_BYTES = 120
};

void describe_field(Text *out, const json_t *record, const char *key) {
    const json_t *string = json_object_get(record, key);
    if (string) text_put_visible(out, json_string_value(string), json_string_length(string));
}

void describe_headline(Text *out, const json_t *record) {
    describe_field(out, record, "file");
    text_printf(out, ": %s%s", record_text(record, "verdict"),
                record_text(record, "reason") ? ": " : "");
    describe_field(out, record, "reason");
}

void describe_lines(Text *out, const char *prefix, const char *text, size_t length, size_t most) {
    for (const char *end = text + length; text < end; most--) {
        const char *line_end = memchr(text, '\n', (size_t)(end - text));
        size_t size = (size_t)((line_end ? line_end : end) - text);
        text_put(out, prefix);
        if (most == 0) {
            text_put(out, "…\n");
            return;
        }
        text_put_visible(out, text, size);
        text_put_char(out, '\n');
        text += size + 1;
    }
}

static void put_block(Text *out, const json_t *string, size_t most_lines, size_t most_bytes) {
    size_t length = json_string_length(string);
    if (!string) return;
    describe_lines(out, "        ", json_string_value(string),
                   length < most_bytes ? length : most_bytes, most_lines);
}

static void put_stream(Text *out, const json_t *behaviour, const char *stream, const char *after) {
    Text bytes = text_new(out->arena);
    record_put_bytes(&bytes, behaviour, stream);
    size_t length = bytes.length;
    if (length == 0) return;
    text_put(out, "prints ");
    text_put_quoted(out, bytes.chars, length < MOST_OUTPUT_BYTES ? length : MOST_OUTPUT_BYTES);
    text_printf(out, "%s%s, ", length > MOST_OUTPUT_BYTES ? "…" : "", after);
}

static void put_behaviour(Text *out, const json_t *record, const char *key, const char *label) {
    const json_t *behaviour = json_object_get(record, key);
    text_printf(out, "    %-10s ", label);
    put_stream(out, behaviour, "stdout", "");
    put_stream(out, behaviour, "stderr", " on stderr");
    text_printf(out, "%s\n", record_text(behaviour, "end"));
}

static void put_arguments(Text *out, const json_t *arguments) {
    if (json_array_size(arguments) == 0) return;
    text_put(out, "    arguments:");
    for (size_t i = 0; i < json_array_size(arguments); i++) {
        const char *word = shell_quote(out->arena, json_string_value(json_array_get(arguments, i)));
        text_put_char(out, ' ');
        text_put_visible(out, word, strlen(word));
    }
    text_put_char(out, '\n');
}

static void put_evidence(Text *out, const json_t *record) {
    const json_t *compiler = json_object_get(record, "compiler");
    if (!compiler) {
        put_arguments(out, json_object_get(record, "arguments"));
        put_behaviour(out, record, "expected", "expected:");
        put_behaviour(out, record, "actual", "actual:");
        const char *control = record_text(record, "control");
        if (control && strcmp(control, "agrees") != 0 && strcmp(control, "off") != 0)
            text_printf(out, "    The control could not check this accusation: %s.\n", control);
        return;
    }
    bool is_invalid = json_is_true(json_object_get(record, "invalid"));
    text_printf(out,
                "    expected:  %s\n    actual:    ", is_invalid ? "an error" : "an executable");
    describe_field(out, record, "reason");
    text_put_char(out, '\n');
    const json_t *refused = json_object_get(record, "refused");
    if (refused) {
        put_block(out, json_object_get(refused, "line"), 1, MOST_LINE_BYTES);
        put_block(out, json_object_get(refused, "message"), 1, MOST_LINE_BYTES);
        return;
    }
    const json_t *log = json_object_get(compiler, "stderr");
    if (json_string_length(log) == 0) log = json_object_get(compiler, "stdout");
    put_block(out, log, MOST_LOG_LINES, (size_t)MOST_LOG_LINES * MOST_LINE_BYTES);
}

static void put_nearest(Text *out, const json_t *nearest) {
    if (!nearest) return;
    text_put(out, "\n    The nearest program that works");
    if (record_text(nearest, "works")) {
        text_put(out, ": `");
        describe_field(out, nearest, "works");
        text_put(out, "` works, `");
        describe_field(out, nearest, "fails");
        text_put(out, "` does not.\n\n");
    } else {
        text_put(out, " has the lines marked +, and not those marked -.\n\n");
    }
    put_block(out, json_object_get(nearest, "difference"), MOST_DIFFERENCE_LINES, SIZE_MAX);
    if (!record_text(nearest, "assembly")) return;
    text_put(out, "\n    The compiler's assembly for the two differs here:\n\n");
    put_block(out, json_object_get(nearest, "assembly"), MOST_DIFFERENCE_LINES,
              (size_t)MOST_DIFFERENCE_LINES * MOST_LINE_BYTES);
}

static void put_blame(Text *out, const json_t *record) {
    RuleList rules = record_rules(record);
    if (rules.count == 0) return;
    const char *sentence = record_text(record, "explanation");
    text_printf(out, "\n    Suspect: %s (§%s, %s)\n\n", rule_id(rules.at[0]),
                section_number(rule_section(rules.at[0])),
                section_title(rule_section(rules.at[0])));
    rule_put_figure(out, rule_general(rules.at[0]), "        ");
    text_printf(out, "\n    %c%s.\n", toupper((unsigned char)*sentence), sentence + 1);
    for (unsigned i = 1; i < rules.count; i++)
        text_printf(out, "%s%s%s", i == 1 ? "    Other suspects: " : ", ", rule_id(rules.at[i]),
                    i + 1 == rules.count ? ".\n" : "");
}

void describe_fault(Text *out, const json_t *record, bool with_source) {
    const json_t *reduced = json_object_get(record, "reduced");
    const json_t *shown = reduced ? reduced : record;
    const json_t *source = json_object_get(shown, "source");
    if (record_text(record, "purpose") && !reduced)
        text_printf(out, "    %s\n", record_text(record, "purpose"));
    if (source && with_source) {
        text_put_char(out, '\n');
        put_block(out, source, MOST_SOURCE_LINES, SIZE_MAX);
        text_put_char(out, '\n');
    }
    put_evidence(out, shown);
    if (json_object_get(record, "cut_short"))
        text_put(out, "    The reduction was cut short; this is the smallest program so far.\n");
    put_nearest(out, json_object_get(record, "nearest"));
    put_blame(out, record);
    if (!record_text(record, "replay")) return;
    text_put(out, "    Replay: ");
    describe_field(out, record, "replay");
    text_put_char(out, '\n');
}
