/* A record in words, fit for a terminal whatever bytes the programs printed. */
#pragma once

#include "tools/oracle/report/record.h"

/* "FILE: verdict: reason", with no line end. */
void describe_headline(Text *out, const json_t *record);
/* For a fault, as indented lines: the small program, expected against actual, and the blame. */
void describe_fault(Text *out, const json_t *record, bool with_source);
/* A string of the record, on one line. Nothing if it is absent. */
void describe_field(Text *out, const json_t *record, const char *key);
/* Each line of a text, made visible and after a prefix; at most `most` lines. */
void describe_lines(Text *out, const char *prefix, const char *text, size_t length, size_t most);
