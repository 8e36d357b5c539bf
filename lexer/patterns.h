/* The shapes of tokens, matched by the automaton that re2c makes from patterns.re. */
#pragma once

#include "lexer/token.h"

typedef enum {
    MATCH_TOKEN,
    MATCH_BLANK, /* spaces or a comment */
    MATCH_NEWLINE,
    MATCH_UNCLOSED_COMMENT,
} MatchKind;

typedef struct {
    MatchKind kind;
    TokenKind token; /* of a MATCH_TOKEN */
    size_t length;
} Match;

/* The longest match at the start of `chars`, which holds no line splice and has a NUL after it. */
Match patterns_match(const char *chars, size_t length);
