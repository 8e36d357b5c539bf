/* Suspects from evidence that needs no catalogue of mistakes. */
#pragma once

#include "tools/oracle/pmc/blame/theory.h"

/* The rules that a valid program's run concludes; and, if `as_written`, those of all its nodes,
 * since a compiler may fail on code that never runs. */
RuleSet evidence_rules_used(Job *job, const Subject *subject, bool as_written);

/* The rules that the sample uses, likeliest first: those that the history's correct runs do
 * without, and those whose programs in the built-in suite also fail, if `probes`. */
RuleList evidence_rank(Inquiry *inquiry, const Sample *sample, const RuleSet *used, bool probes);

/* The rule of the construct at which an invalid program's first error lies. */
Rule evidence_rule_of_error(const Program *program);
