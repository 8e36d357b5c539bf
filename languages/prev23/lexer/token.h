/* The tokens of PREV'23. */
#pragma once

#include "support/diagnostics.h"

/* X(kind, how an error names it) */
// clang-format off
#define TOKEN_KINDS(X) \
    X(NAME, "a name") X(NUMBER, "a number") X(CHARACTER, "a char") X(STRING, "a string") \
    X(NONE, "'none'") X(NIL, "'nil'") X(TRUE, "'true'") X(FALSE, "'false'") \
    X(VOID, "'void'") X(CHAR, "'char'") X(INT, "'int'") X(BOOL, "'bool'") \
    X(TYP, "'typ'") X(FUN, "'fun'") X(VAR, "'var'") X(LET, "'let'") X(IN, "'in'") \
    X(IF, "'if'") X(THEN, "'then'") X(ELSE, "'else'") X(WHILE, "'while'") X(DO, "'do'") \
    X(NEW, "'new'") X(DEL, "'del'") \
    X(ASSIGN, "'='") X(COMMA, "','") X(COLON, "':'") X(SEMICOLON, "';'") X(DOT, "'.'") \
    X(LPAREN, "'('") X(RPAREN, "')'") X(LBRACE, "'{'") X(RBRACE, "'}'") \
    X(LBRACKET, "'['") X(RBRACKET, "']'") X(CARET, "'^'") X(NOT, "'!'") \
    X(OR, "'|'") X(AND, "'&'") X(EQ, "'=='") X(NE, "'!='") X(LT, "'<'") X(GT, "'>'") \
    X(LE, "'<='") X(GE, "'>='") X(ADD, "'+'") X(SUB, "'-'") X(MUL, "'*'") X(DIV, "'/'") \
    X(MOD, "'%'")

typedef enum {
    TOKEN_END,
#define TOKEN_KIND(name, words) TOKEN_##name,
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

enum { MAX_TOKENS = 10000000 };

/* The tokens end with TOKEN_END. Where an error was reported, they are not worth parsing. */
const Token *prev23_scan(const Source *source, Diagnostics *diagnostics);

static inline size_t token_length(const Token *token) {
    return token->span.end - token->span.begin;
}
