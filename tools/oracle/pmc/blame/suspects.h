/* Which rules a program uses, and which of them a compiler is likelier to break. */
#pragma once

#include "tools/oracle/pmc/blame/sample.h"
#include "tools/oracle/pmc/construct.h"

/* The rules that a valid program's run concludes, and one for each construct that does not run. */
RuleSet suspects_used(Job *job, const Subject *subject);
/* Is it one of those that most reduced programs have? */
bool suspects_is_usual(Rule rule);
/* The likeliest first. */
RuleList suspects_rank(const RuleSet *rules);
/* Adds those of the rules that are used or, if none is, the first. */
void suspects_add(RuleList *suspects, const RuleList *rules, const RuleSet *used);
/* Adds the rules of some constructs in that way. */
void suspects_add_constructs(RuleList *suspects, const RuleSet *constructs, const RuleSet *used);
/* The construct at which an invalid program's first error lies. */
Construct suspects_of_error(const Program *program);
