/* Questions about tokens that the parser's files share. */
#pragma once

#include <string.h>

#include "lexer/token.h"
#include "support/sources.h"

static inline bool token_is_type(const Token *token) {
    return token->kind == TOKEN_INT || token->kind == TOKEN_LONG || token->kind == TOKEN_CHAR ||
           token->kind == TOKEN_VOID;
}

static inline bool token_is_specifier(const Token *token) {
    return token_is_type(token) || token->kind == TOKEN_CONST || token->kind == TOKEN_STATIC;
}

/* token.h lists the keywords last, from `int`. */
static inline bool token_is_keyword(const Token *token) { return token->kind >= TOKEN_INT; }

static inline bool token_is_word(const Token *token, const char *word) {
    return token->kind == TOKEN_NAME && strcmp(token->spelling->text, word) == 0;
}

/* The kind of the token so many places earlier, or TOKEN_END if that is before `first`. */
static inline TokenKind token_kind_before(const Token *first, const Token *token, int distance) {
    return token - first >= distance ? token[-distance].kind : TOKEN_END;
}

/* Is the next token on the same line? */
static inline bool token_shares_line(const Sources *sources, const Token *token) {
    return token[1].kind != TOKEN_END && sources_line(sources, token->span.begin).line_text ==
                                             sources_line(sources, token[1].span.begin).line_text;
}

static inline bool token_starts_statement(const Token *first, const Token *token) {
    TokenKind before = token_kind_before(first, token, 1);
    return before == TOKEN_END || before == TOKEN_SEMICOLON || before == TOKEN_LBRACE ||
           before == TOKEN_RBRACE;
}

/* Does it stand where a declaration has its name, as x does in `int *x;` and `int a, x = 1;`? */
static inline bool token_looks_declared(const Token *first, const Token *token) {
    const Token *start = token;
    while (token_kind_before(first, start, 1) == TOKEN_STAR) start--;
    if (start == first) return false;
    switch (token[1].kind) {
    case TOKEN_SEMICOLON:
    case TOKEN_COMMA:
    case TOKEN_ASSIGN: return token_is_type(start - 1) || start[-1].kind == TOKEN_COMMA;
    case TOKEN_LPAREN:
    case TOKEN_RPAREN: return token_is_type(start - 1);
    default: return false;
    }
}
