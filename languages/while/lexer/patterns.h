/* What re2c makes of patterns.re. */
#pragma once

#include "languages/while/lexer/token.h"

typedef struct {
    enum { MATCH_TOKEN, MATCH_LAYOUT, MATCH_UNCLOSED_COMMENT, MATCH_STRAY } kind;
    TokenKind token;
    size_t length;
} Match;

/* The longest match at the start of `chars`, which have a NUL after them. */
Match while_match(const char *chars, size_t length);
