/* What re2c makes of patterns.re. */
#pragma once

#include "languages/c0/lexer/token.h"

typedef struct {
    enum { MATCH_TOKEN, MATCH_LAYOUT, MATCH_BAD_NUMBER, MATCH_UNCLOSED_COMMENT, MATCH_STRAY } kind;
    TokenKind token;
    Op op;
    size_t length;
} Match;

/* The longest match at the start of `chars`, which have a NUL after them. */
Match c0_match(const char *chars, size_t length);
