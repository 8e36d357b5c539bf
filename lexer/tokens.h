/* The last step before the parser: lexemes get their values, and those that have none an error. */
#pragma once

#include "lexer/preprocessor/preprocessor.h"

/* Reads the preprocessor to its end. `tokens` starts empty. */
void tokens_collect(Preprocessor *pp, Tokens *tokens);
