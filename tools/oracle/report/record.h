/* A result as a JSON object. It is what a job hands back, and every format is made from it.
 * docs/oracle.md lists its keys. */
#pragma once

#include "tools/oracle/finding.h"

/* Of every JSON file that the oracle writes. */
enum { RECORD_VERSION = 1 };

/* The "cause" when the compiler fails even on the simplest program. */
#define CAUSE_EVERYTHING "everything"

json_t *record_new(const char *file, Verdict verdict, const char *reason);
json_t *record_of_judgement(const char *file, const Judgement *judgement);
void record_add_finding(json_t *record, const Finding *finding);
/* The result of a job, or a record that says that it died. */
json_t *record_or_lost(json_t *result, const char *file);

/* Any bytes as a JSON string: those that are not UTF-8 become U+FFFD. */
json_t *record_string(const char *bytes, size_t length);
/* Does nothing if `text` is NULL. */
void record_set_text(json_t *record, const char *key, const char *text);

/* NULL if there is none. */
const char *record_text(const json_t *record, const char *key);
json_int_t record_integer(const json_t *record, const char *key);
Verdict record_verdict(const json_t *record);
bool record_is_fault(const json_t *record);
RuleList record_rules(const json_t *record);
void record_set_rules(json_t *record, const RuleList *rules);
