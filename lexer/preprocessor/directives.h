/* The lines that start with #. */
#pragma once

#include "lexer/preprocessor/preprocessor.h"

/* The next lexeme of the top file that is in no directive and no skipped group, or TOKEN_END. */
Lexeme directives_next_lexeme(Preprocessor *pp);
/* Warns if `rest` is not the end of the directive's line. */
void directives_expect_end(Preprocessor *pp, Lexeme directive, const Lexeme *rest);
