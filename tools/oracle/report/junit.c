/* JUnit's XML, as CI servers read it. */
#include <string.h>

#include "tools/oracle/report/describe.h"
#include "tools/oracle/report/formats.h"

/* The text is already free of controls. XML also forbids U+FFFE and U+FFFF. */
static void put_escaped(Text *out, const Text *text) {
    for (const char *at = text->chars; *at; at++) {
        if (strchr("<>&\"", *at)) {
            text_printf(out, "&#%d;", *at);
        } else if (strncmp(at, "\xEF\xBF\xBE", 3) == 0 || strncmp(at, "\xEF\xBF\xBF", 3) == 0) {
            text_put(out, "\uFFFD");
            at += 2;
        } else {
            text_put_char(out, *at);
        }
    }
}

static void put_attribute(Text *out, const char *name, const json_t *record, const char *key) {
    Text value = text_new(out->arena);
    describe_field(&value, record, key);
    text_printf(out, " %s=\"", name);
    put_escaped(out, &value);
    text_put_char(out, '"');
}

static void put_failure(Text *out, const json_t *record) {
    Text details = text_new(out->arena);
    describe_fault(&details, record, true);
    text_put(out, "<failure");
    put_attribute(out, "type", record, "verdict");
    put_attribute(out, "message", record, "reason");
    text_put(out, ">\n");
    put_escaped(out, &details);
    text_put(out, "</failure>");
}

static void put_case(Text *out, const char *suite, const json_t *record) {
    text_printf(out, "    <testcase classname=\"%s\"", suite);
    put_attribute(out, "name", record, "file");
    text_put_char(out, '>');
    if (record_is_fault(record)) put_failure(out, record);
    if (record_verdict(record) == VERDICT_NONE) {
        text_put(out, "<skipped");
        put_attribute(out, "message", record, "reason");
        text_put(out, "/>");
    }
    text_put(out, "</testcase>\n");
}

void junit_put_document(Text *out, const json_t *document, bool is_complete) {
    const json_t *results = json_object_get(document, "results");
    const char *suite = arena_printf(out->arena, "pmc-oracle.%s", record_text(document, "command"));
    size_t count = json_array_size(results), failures = 0, skipped = 0;
    for (size_t i = 0; i < count; i++) {
        failures += record_is_fault(json_array_get(results, i));
        skipped += record_verdict(json_array_get(results, i)) == VERDICT_NONE;
    }
    text_printf(
        out,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
        "  <testsuite name=\"%s\" tests=\"%zu\" failures=\"%zu\" errors=\"%d\" skipped=\"%zu\">\n",
        suite, count + !is_complete, failures, !is_complete, skipped);
    for (size_t i = 0; i < count; i++) put_case(out, suite, json_array_get(results, i));
    if (!is_complete)
        text_printf(out,
                    "    <testcase classname=\"%s\" name=\"the run\">"
                    "<error message=\"The run was cut short.\"/></testcase>\n",
                    suite);
    text_put(out, "  </testsuite>\n</testsuites>\n");
}
