/* A result as a JSON object. It is what a job hands back, and every format is made from it.
 * docs/grading.md lists its keys. */
#pragma once

#include "tools/common/json_text.h"
#include "tools/oracle/judge/judge.h"

/* Of every JSON file that the oracle writes. */
enum { RECORD_VERSION = 1 };

json_t *record_new(const char *file, Verdict verdict, const char *reason);
json_t *record_of_judgement(const char *file, const Judgement *judgement);
/* The result of a job, or a record that says that it died. */
json_t *record_or_lost(json_t *result, const char *file);

void record_set_source(json_t *record, const Text *source);
/* The exact bytes of a source or a stream, UTF-8 or not. */
void record_put_bytes(Text *out, const json_t *record, const char *key);
/* The exact bytes of a fault's smallest program. */
void record_put_program(Text *out, const json_t *record);

/* NULL if there is none. */
const char *record_text(const json_t *record, const char *key);
json_int_t record_integer(const json_t *record, const char *key);
Verdict record_verdict(const json_t *record);
bool record_is_fault(const json_t *record);
/* Is the fault one of the compile, rather than of a run? */
bool record_is_of_build(const json_t *record);
RuleList record_rules(const json_t *record);
void record_set_rules(json_t *record, const RuleList *rules);
