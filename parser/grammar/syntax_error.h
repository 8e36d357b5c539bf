/* Saying what is wrong where the grammar gave up, in a student's words. */
#pragma once

#include "parser/grammar/grammar.h"

/* Explains `parser->unexpected`. */
void syntax_error_report(const Parser *parser);
