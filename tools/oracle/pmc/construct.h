/* A construct is what one piece of a compiler translates, such as `<` or `while`. It goes by one of
 * the rules that can conclude about it. */
#pragma once

#include "parser/program.h"
#include "tools/oracle/judge/rules.h"

typedef Rule Construct;

Construct construct_of(const Node *node);
/* The rules that can conclude about it when no flag is raised. */
RuleList construct_rules(Construct construct);
/* Would one piece of a compiler serve both, as for DIV and MOD, or for any two increments? */
bool rules_are_akin(Rule a, Rule b);
