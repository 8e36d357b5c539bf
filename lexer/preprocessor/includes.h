/* #include: which file a name means, and whether it may be read. */
#pragma once

#include "lexer/preprocessor/preprocessor.h"

void includes_obey(Preprocessor *pp, Lexeme directive, const Lexeme *operands);
