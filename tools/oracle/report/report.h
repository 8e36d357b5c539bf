/* The report on standard output, in the format that the user chose. */
#pragma once

#include "tools/oracle/report/record.h"

typedef struct {
    const Options *options;
    json_t *document; /* what --format json prints; a command may add keys */
    json_t *results;  /* within it */
    unsigned counts[VERDICT_COUNT];
    int write_error; /* an errno, or 0 */
} Report;

Report report_begin(const Options *options);

/* Takes the record over. Text and TAP come out at once; `is_quiet` keeps it out of the text.
 * Gives false once the report cannot be written. */
bool report_add(Report *report, json_t *record, bool is_quiet);
/* The same, for a record whose verdict has been counted. */
bool report_show(Report *report, json_t *record, bool is_quiet);
/* Counts a verdict that has no record of its own. */
static inline void report_count(Report *report, Verdict verdict) { report->counts[verdict]++; }
unsigned report_faults(const Report *report);

/* Appends indented JSON and a line end. */
void report_put_json(Text *out, const json_t *json);
/* Prints text as it is, whatever the format. */
void report_write(Report *report, const Text *text);
/* Prints "12 programs: 10 agree, 2 differ", if the format is text. */
void report_write_tally(Report *report);

/* Completes and frees it, and gives the exit status. What an unfinished run found is still
 * reported. */
int report_end(Report *report, bool is_complete);
