#include "tools/oracle/report/report.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

#include "parser/dialects/dialect.h"
#include "tools/oracle/host/interrupt.h"
#include "tools/oracle/judge/target.h"
#include "tools/oracle/report/describe.h"
#include "tools/oracle/report/formats.h"

static void note_failure(Report *report, bool has_failed) {
    if (has_failed && !report->write_error) report->write_error = errno ? errno : EIO;
}

void report_write(Report *report, const Text *text) {
    note_failure(report, !report->write_error && !interrupt_write(text->chars, text->length));
}

Report report_begin(const Options *options) {
    Report report = {.options = options,
                     .document = json_pack("{si}", "version", RECORD_VERSION),
                     .results = json_array()};
    json_set_text(report.document, "language", options->target->language);
    json_set_text(report.document, "command", options_action_names[options->action]);
    json_set_text(report.document, "compiler", options->cc);
    json_set_text(report.document, "dialect", dialect_name(options->dialect));
    json_object_set_new(report.document, "results", report.results);
    if (options->format == FORMAT_TAP)
        note_failure(&report, !interrupt_write(TAP_HEADER, strlen(TAP_HEADER)));
    return report;
}

static void put_text(Text *out, const json_t *record) {
    describe_headline(out, record);
    text_put_char(out, '\n');
    if (!record_is_fault(record)) return;
    describe_fault(out, record, true);
    text_put_char(out, '\n');
}

bool report_add(Report *report, json_t *record, bool is_quiet) {
    report_count(report, record_verdict(record));
    return report_show(report, record, is_quiet);
}

bool report_show(Report *report, json_t *record, bool is_quiet) {
    json_array_append_new(report->results, record);
    Arena arena = {0};
    Text text = text_new(&arena);
    if (report->options->format == FORMAT_TEXT && !is_quiet) put_text(&text, record);
    if (report->options->format == FORMAT_TAP)
        tap_put_result(&text, json_array_size(report->results), record);
    report_write(report, &text);
    arena_free(&arena);
    return !report->write_error;
}

static unsigned count_from(const Report *report, Verdict first) {
    unsigned count = 0;
    for (Verdict verdict = first; verdict < VERDICT_COUNT; verdict++)
        count += report->counts[verdict];
    return count;
}

unsigned report_faults(const Report *report) { return count_from(report, VERDICT_DIFFER); }

void report_write_tally(Report *report) {
    unsigned total = count_from(report, 0);
    if (report->options->format != FORMAT_TEXT || total == 0) return;
    Arena arena = {0};
    Text text = text_new(&arena);
    text_printf(&text, "%u program%s", total, total == 1 ? "" : "s");
    const char *separator = ": ";
    for (Verdict verdict = 0; verdict < VERDICT_COUNT; verdict++) {
        if (report->counts[verdict] == 0) continue;
        text_printf(&text, "%s%u %s", separator, report->counts[verdict], verdict_name(verdict));
        separator = ", ";
    }
    text_put_char(&text, '\n');
    report_write(report, &text);
    arena_free(&arena);
}

static int append_json(const char *bytes, size_t size, void *text) {
    text_append(text, bytes, size);
    return 0;
}

void report_put_json(Text *out, const json_t *json) {
    json_dump_callback(json, append_json, out, JSON_INDENT(2));
    text_put_char(out, '\n');
}

static void put_document(Text *out, Report *report, bool is_complete) {
    json_t *summary = json_pack("{si}", "programs", (int)count_from(report, 0));
    for (Verdict verdict = 0; verdict < VERDICT_COUNT; verdict++)
        json_object_set_new(summary, verdict_name(verdict), json_integer(report->counts[verdict]));
    json_object_set_new(report->document, "summary", summary);
    json_object_set_new(report->document, "complete", json_boolean(is_complete));
    report_put_json(out, report->document);
}

static bool has_enough_verdicts(const Report *report) {
    unsigned judged = report->counts[VERDICT_AGREE];
    if (judged < report->options->min_verdicts)
        return complain("only %u program%s got a verdict, and --min-verdicts asks for %" PRIu64,
                        judged, judged == 1 ? "" : "s", report->options->min_verdicts);
    if (judged == 0 && report->options->cc)
        complain("warning: no program got a verdict, so this run says nothing of the compiler");
    return true;
}

int report_end(Report *report, bool is_complete) {
    Arena arena = {0};
    Text text = text_new(&arena);
    switch (report->options->format) {
    case FORMAT_TEXT:
        if (!is_complete && report->options->action != ACTION_REDUCE)
            text_put(&text, "The run was cut short, so this report is incomplete.\n");
        break;
    case FORMAT_JSON: put_document(&text, report, is_complete); break;
    case FORMAT_TAP: tap_put_end(&text, json_array_size(report->results), is_complete); break;
    case FORMAT_JUNIT: junit_put_document(&text, report->document, is_complete); break;
    }
    report_write(report, &text);
    arena_free(&arena);
    json_decref(report->document);
    if (report->write_error) complain("cannot write the report: %s", strerror(report->write_error));
    if (report->write_error || !is_complete) return ORACLE_ERROR;
    if (report_faults(report)) return ORACLE_FAULT;
    return has_enough_verdicts(report) ? ORACLE_NO_FAULT : ORACLE_ERROR;
}
