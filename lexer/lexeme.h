/* Tokens as the preprocessor sees them: with their layout, and not yet with a value. */
#pragma once

#include "lexer/token.h"

typedef struct {
    const Name *spelling;
    Span span;
    uint8_t kind; /* a TokenKind */
    bool starts_line;
    bool follows_space;
    bool is_spent; /* it named a macro within that macro's own expansion, so it never expands */
} Lexeme;

typedef LIST(Lexeme) Lexemes;

/* To the preprocessor, keywords are names like any other. */
static inline bool lexeme_is_word(Lexeme lexeme) {
    return lexeme.kind == TOKEN_NAME || lexeme.kind >= TOKEN_INT;
}
