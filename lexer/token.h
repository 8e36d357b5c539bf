/* The tokens of ±C. */
#pragma once

#include "support/names.h"
#include "support/span.h"
#include "support/word.h"

/* X(name, spelling). A digraph has the kind of the token that it stands for. */
// clang-format off
#define PUNCTUATORS(X) \
    X(LPAREN, "(") X(RPAREN, ")") X(LBRACKET, "[") X(RBRACKET, "]") X(LBRACE, "{") X(RBRACE, "}") \
    X(SEMICOLON, ";") X(COMMA, ",") X(QUESTION, "?") X(COLON, ":") X(ELLIPSIS, "...") \
    X(PLUS, "+") X(MINUS, "-") X(STAR, "*") X(SLASH, "/") X(PERCENT, "%") X(SHL, "<<") X(SHR, ">>") \
    X(AMPERSAND, "&") X(BAR, "|") X(CARET, "^") X(TILDE, "~") X(BANG, "!") X(AND, "&&") X(OR, "||") \
    X(EQ, "==") X(NE, "!=") X(LT, "<") X(LE, "<=") X(GT, ">") X(GE, ">=") X(INC, "++") X(DEC, "--") \
    X(ASSIGN, "=") X(PLUS_ASSIGN, "+=") X(MINUS_ASSIGN, "-=") X(STAR_ASSIGN, "*=") \
    X(SLASH_ASSIGN, "/=") X(PERCENT_ASSIGN, "%=") X(SHL_ASSIGN, "<<=") X(SHR_ASSIGN, ">>=") \
    X(AMPERSAND_ASSIGN, "&=") X(BAR_ASSIGN, "|=") X(CARET_ASSIGN, "^=") \
    X(DOT, ".") X(ARROW, "->") X(HASH, "#") X(HASH_HASH, "##")

#define KEYWORDS(X) \
    X(INT, "int") X(LONG, "long") X(CHAR, "char") X(VOID, "void") X(CONST, "const") \
    X(STATIC, "static") X(IF, "if") X(ELSE, "else") X(WHILE, "while") X(DO, "do") X(FOR, "for") \
    X(SWITCH, "switch") X(CASE, "case") X(DEFAULT, "default") X(BREAK, "break") \
    X(CONTINUE, "continue") X(RETURN, "return") X(THROW, "throw") X(TRY, "try") X(CATCH, "catch") \
    X(FINALLY, "finally")
// clang-format on

#define TOKEN_KIND(name, spelling) TOKEN_##name,
typedef enum {
    TOKEN_END,
    TOKEN_NAME, /* also the keywords of C that ±C lacks: the parser names those */
    TOKEN_NUMBER,
    TOKEN_CHARACTER,
    TOKEN_STRING,
    TOKEN_OTHER, /* a stray character or an unclosed quote; an error if it outlives preprocessing */
    PUNCTUATORS(TOKEN_KIND) KEYWORDS(TOKEN_KIND) TOKEN_KIND_COUNT
} TokenKind;
#undef TOKEN_KIND

typedef struct {
    TokenKind kind;
    Span span;
    const Name *spelling; /* as written, without line splices */
    union {
        Word value;        /* of a number or a character */
        const Name *bytes; /* of a string: escapes undone, no quotes, not yet joined to the next */
    };
} Token;

typedef LIST(Token) Tokens;
