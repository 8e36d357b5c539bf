/* C that ±C lacks: naming it, and the ±C way to do the same.
 * Its keywords are ordinary names here, so it is looked for only once something is wrong. */
#pragma once

#include "lexer/token.h"
#include "parser/program.h"

/* If C explains the syntax error at `found`, reports that and gives true. */
bool foreign_explain(Program *program, const Token *first, const Token *found);
/* If this undeclared name is a word of C, reports that and gives true. */
bool foreign_refuse_word(Program *program, const Name *name, Span span);
/* Reports an undeclared name that stands where a type does. */
void foreign_refuse_type(Program *program, const Name *name, Span span);
/* Reports a call of something other than a name. */
void foreign_refuse_callee(Program *program, const Node *callee);
