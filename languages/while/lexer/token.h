/* The tokens of While. */
#pragma once

#include "support/list.h"
#include "support/span.h"

/* FOREIGN is an operator of other languages. No production has it, and the parser says what While
 * has instead. */
// clang-format off
#define TOKEN_KINDS(X) \
    X(NAME) X(NUMBER) \
    X(SKIP) X(IF) X(ELSE) X(WHILE) X(RETURN) X(DELETE) X(ALLOC) X(IN) X(LAMBDA) \
    X(ASSIGN) X(SEMICOLON) X(DOT) X(PLUS) X(MINUS) X(GREATER) \
    X(LPAREN) X(RPAREN) X(LBRACE) X(RBRACE) X(FOREIGN)

typedef enum {
    TOKEN_END,
#define TOKEN_KIND(name) TOKEN_##name,
    TOKEN_KINDS(TOKEN_KIND)
#undef TOKEN_KIND
    TOKEN_KIND_COUNT
} TokenKind;
// clang-format on

typedef struct {
    TokenKind kind;
    Span span;
    const char *chars; /* in the source, with no NUL after the token */
} Token;

typedef LIST(Token) Tokens;

static inline size_t token_length(const Token *token) {
    return token->span.end - token->span.begin;
}
