/* The Test Anything Protocol. The plan comes last, since a campaign's length is not known. */
#include <string.h>

#include "tools/oracle/host/shell.h"
#include "tools/oracle/report/describe.h"
#include "tools/oracle/report/formats.h"

/* An unescaped # would start a directive, and "# TODO" in a file's name would hide a failure. */
static const char *escaped(Arena *arena, const char *text) {
    return shell_fill(arena, shell_fill(arena, text, "\\", "\\\\"), "#", "\\#");
}

void tap_put_result(Text *out, size_t number, const json_t *record) {
    Text name = text_new(out->arena), details = text_new(out->arena);
    describe_field(&name, record, "file");
    text_printf(out, "%s %zu - %s", record_is_fault(record) ? "not ok" : "ok", number,
                escaped(out->arena, name.chars));
    if (record_verdict(record) == VERDICT_NONE) {
        text_put(out, " # SKIP ");
        describe_field(out, record, "reason");
    }
    text_put_char(out, '\n');
    if (!record_is_fault(record)) return;
    describe_headline(&details, record);
    text_put_char(&details, '\n');
    describe_fault(&details, record, true);
    describe_lines(out, "# ", details.chars, details.length, SIZE_MAX);
}

void tap_put_end(Text *out, size_t count, bool is_complete) {
    if (is_complete)
        text_printf(out, "1..%zu\n", count);
    else
        text_put(out, "Bail out! The run was cut short.\n");
}
