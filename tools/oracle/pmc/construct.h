/* A construct is what one piece of a compiler translates, such as `<` or `while`. It goes by one of
 * the rules that can conclude about it. */
#pragma once

#include "parser/program.h"
#include "tools/oracle/judge/rules.h"

typedef Rule Construct;
#define ANY_CONSTRUCT RULE_COUNT

Construct construct_of(const Node *node);
/* The rules that can conclude about it when no flag is raised. */
RuleList construct_rules(Construct construct);
/* The same for all that one piece of a compiler would serve, as DIV and MOD, or any increments. */
const char *construct_kin(Construct construct);

typedef enum { GIVES_INT, GIVES_LONG, GIVES_POINTER, GIVES_OTHER } Gives;

/* The type of a library function's result in C; GIVES_OTHER for void, and for any other callee. */
Gives construct_result(const Symbol *callee);
