/* A finding is a fault with a small program that shows it, and its blame. */
#pragma once

#include "tools/oracle/pmc/blame/detour.h"
#include "tools/oracle/report/record.h"

/* The "cause" when the compiler fails even on the simplest program. */
#define CAUSE_EVERYTHING "everything"

/* Adds the finding to the record of a fault. The reduction keeps clear of the `known` triggers, and
 * ends at the job's deadline. Meanwhile the job's parting result has the smallest program so far.
 */
void finding_add(Job *job, json_t *record, const Subject *subject, const Judgement *judgement,
                 Triggers known);

/* Takes a finding's marks out of its record. Two findings that share one are of the same fault,
 * unless each has a cause of its own. */
json_t *finding_take_marks(json_t *record);
bool finding_marks_meet(const json_t *marks, const json_t *others);
