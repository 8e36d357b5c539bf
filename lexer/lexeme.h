/* Tokens as the preprocessor sees them: with their layout, and not yet with a value. */
#pragma once

#include <string.h>

#include "lexer/token.h"
#include "support/text.h"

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

static inline bool lexeme_is(Lexeme lexeme, const char *spelling) {
    return strcmp(lexeme.spelling->text, spelling) == 0;
}

/* Appends the spelling, after a space if one stood before it. */
static inline void lexeme_spell(Lexeme lexeme, Text *text) {
    if (lexeme.follows_space) text_put_char(text, ' ');
    text_append(text, lexeme.spelling->text, lexeme.spelling->length);
}
