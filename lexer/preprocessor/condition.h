/* The expression of an #if or #elif. */
#pragma once

#include "lexer/preprocessor/preprocessor.h"

/* A faulty expression is reported, and does not hold. */
bool condition_holds(Preprocessor *pp, const Lexeme *operands);
