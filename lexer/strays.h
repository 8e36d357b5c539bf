/* Saying what is wrong with a TOKEN_OTHER. */
#pragma once

#include "lexer/lexeme.h"
#include "support/diagnostics.h"

void stray_report(Lexeme stray, Diagnostics *diagnostics);
/* Is it a curly quote or the like, standing where a straight one should? */
bool stray_is_wrong_quote(Lexeme stray);
