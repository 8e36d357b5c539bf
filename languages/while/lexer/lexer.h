/* From the text of a While program to its tokens. */
#pragma once

#include "languages/while/lexer/token.h"
#include "support/diagnostics.h"

enum { MAX_TOKENS = 10000000, MAX_DIGITS = 1000000 };

/* They end with TOKEN_END. Where an error was reported, they are not worth parsing. */
Tokens while_scan(const Source *source, Diagnostics *diagnostics);
