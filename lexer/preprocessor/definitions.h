/* #define and #undef. */
#pragma once

#include "lexer/preprocessor/preprocessor.h"

void definitions_define(Preprocessor *pp, Lexeme directive, const Lexeme *operands);
void definitions_undefine(Preprocessor *pp, Lexeme directive, const Lexeme *operands);
/* Gives false, and reports it, if `name` cannot be a macro's. */
bool definitions_expect_name(Preprocessor *pp, Lexeme directive, Lexeme name);
