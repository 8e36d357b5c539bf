#include "tools/oracle/report/record.h"

#include <stdlib.h>
#include <string.h>

#include "tools/oracle/judge/behaviour.h"

enum { MAX_KEPT_BYTES = 8 << 10 };

const char *record_text(const json_t *record, const char *key) {
    return json_string_value(json_object_get(record, key));
}

json_int_t record_integer(const json_t *record, const char *key) {
    return json_integer_value(json_object_get(record, key));
}

Verdict record_verdict(const json_t *record) {
    return verdict_named(record_text(record, "verdict"));
}

bool record_is_fault(const json_t *record) { return verdict_is_fault(record_verdict(record)); }

bool record_is_of_build(const json_t *record) {
    return json_object_get(record, "compiler") != NULL;
}

RuleList record_rules(const json_t *record) {
    RuleList list = {0};
    const json_t *ids = json_object_get(record, "rules");
    for (size_t i = 0; i < json_array_size(ids); i++)
        rules_append(&list, rule_with_id(json_string_value(json_array_get(ids, i))));
    return list;
}

void record_set_rules(json_t *record, const RuleList *rules) {
    json_t *ids = json_array();
    for (unsigned i = 0; i < rules->count; i++)
        json_array_append_new(ids, json_string(rule_id(rules->at[i])));
    json_object_set_new(record, "rules", ids);
}

/* JSON holds only UTF-8, and a fault may be about just the other bytes. So those go in KEY_hex. */
static void set_bytes(json_t *record, const char *key, const char *bytes, size_t length) {
    json_t *string = json_text(bytes, length);
    json_object_set_new(record, key, string);
    if (json_string_length(string) == length) return; /* no byte became U+FFFD */
    Arena arena = {0};
    Text hex = text_new(&arena);
    for (size_t i = 0; i < length; i++) text_printf(&hex, "%02x", (uint8_t)bytes[i]);
    json_set_text(record, arena_printf(&arena, "%s_hex", key), hex.chars);
    arena_free(&arena);
}

void record_put_bytes(Text *out, const json_t *record, const char *key) {
    const json_t *string = json_object_get(record, key);
    const char *hex = record_text(record, arena_printf(out->arena, "%s_hex", key));
    if (string && !hex) text_append(out, json_string_value(string), json_string_length(string));
    for (; hex && *hex; hex += 2)
        text_put_char(out, (char)strtoul((char[]){hex[0], hex[1], 0}, NULL, 16));
}

void record_set_source(json_t *record, const Text *source) {
    set_bytes(record, "source", source->chars, source->length);
}

void record_put_program(Text *out, const json_t *record) {
    const json_t *reduced = json_object_get(record, "reduced");
    record_put_bytes(out, reduced ? reduced : record, "source");
}

json_t *record_new(const char *file, Verdict verdict, const char *reason) {
    json_t *record = json_object();
    json_set_text(record, "file", file);
    json_set_text(record, "verdict", verdict_name(verdict));
    json_set_text(record, "reason", reason);
    return record;
}

json_t *record_or_lost(json_t *result, const char *file) {
    return result ? result : record_new(file, VERDICT_NONE, "the oracle's own process died on it");
}

static void set_stream(json_t *record, const char *key, const Text *text) {
    set_bytes(record, key, text->chars,
              text->length < MAX_KEPT_BYTES ? text->length : MAX_KEPT_BYTES);
}

static json_t *behaviour_record(const Behaviour *behaviour, bool status_is_open) {
    Arena arena = {0};
    json_t *record = json_object();
    set_stream(record, "stdout", &behaviour->output);
    set_stream(record, "stderr", &behaviour->errors);
    if (!status_is_open && (behaviour->end == END_EXIT || behaviour->end == END_SIGNAL))
        json_object_set_new(record, "status", json_integer(behaviour->status));
    json_set_text(record, "end",
                  status_is_open ? "exits with any status"
                                 : behaviour_describe_end(&arena, behaviour));
    if (behaviour->output.length > MAX_KEPT_BYTES || behaviour->errors.length > MAX_KEPT_BYTES)
        json_object_set_new(record, "truncated", json_true());
    arena_free(&arena);
    return record;
}

/* From the first "NAME.s:12: Error: …" of GNU as or NASM. */
static void add_refused_line(json_t *record, const Judgement *judgement) {
    const char *line = judgement->assembly, *message = judgement->actual.errors.chars;
    for (char *end; line && (message = strstr(message, ".s:")); message++) {
        unsigned long number = strtoul(message + strlen(".s:"), &end, 10);
        if (number == 0 || strncasecmp(end, ": error: ", strlen(": error: ")) != 0) continue;
        while (line && --number > 0) line = strchr(line, '\n') ? strchr(line, '\n') + 1 : NULL;
        if (!line) return;
        line += strspn(line, " \t");
        end += strlen(": error: ");
        json_object_set_new(record, "refused",
                            json_pack("{soso}", "line", json_text(line, strcspn(line, "\n")),
                                      "message", json_text(end, strcspn(end, "\n"))));
        return;
    }
}

static void add_evidence(json_t *record, const Judgement *judgement) {
    json_set_text(record, "stage", judgement->is_at_compile_time ? "compile" : "run");
    if (judgement->is_at_compile_time) {
        json_object_set_new(record, "compiler", behaviour_record(&judgement->actual, false));
        if (judgement->is_of_invalid) json_object_set_new(record, "invalid", json_true());
        add_refused_line(record, judgement);
        return;
    }
    json_set_text(record, "control", judgement->control);
    json_t *arguments = json_array();
    for (uint32_t i = 0; i < judgement->run->count; i++)
        json_array_append_new(arguments,
                              json_text(judgement->run->at[i], strlen(judgement->run->at[i])));
    json_object_set_new(record, "arguments", arguments);
    const Evaluation *expected = &judgement->expected;
    json_object_set_new(record, "expected",
                        behaviour_record(&expected->behaviour, expected->status_is_open));
    json_object_set_new(record, "actual", behaviour_record(&judgement->actual, false));
}

json_t *record_of_judgement(const char *file, const Judgement *judgement) {
    json_t *record = record_new(file, judgement->verdict, judgement->reason);
    if (verdict_is_fault(judgement->verdict)) add_evidence(record, judgement);
    return record;
}
