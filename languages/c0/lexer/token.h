/* The tokens of C0. */
#pragma once

#include "support/names.h"
#include "support/span.h"

/* RESERVED is a word that no production has. One kind stands for all the operators of a level of
 * precedence, and the token says which it is. */
// clang-format off
#define TOKEN_KINDS(X) \
    X(NAME) X(TYPE_NAME) X(NUMBER) \
    X(STRUCT) X(TYPEDEF) X(IF) X(ELSE) X(WHILE) X(FOR) X(RETURN) X(ASSERT) X(TRUTH) X(NIL) \
    X(ALLOC) X(ALLOC_ARRAY) X(INT) X(BOOL) X(VOID) X(RESERVED) \
    X(LPAREN) X(RPAREN) X(LBRACE) X(RBRACE) X(LBRACKET) X(RBRACKET) X(SEMICOLON) X(COMMA) \
    X(DOT) X(ARROW) X(QUESTION) X(COLON) X(ASSIGN) X(ASSIGN_OP) X(POSTFIX) X(PREFIX) \
    X(STAR) X(DIVIDE) X(PLUS) X(MINUS) X(SHIFT) X(ORDER) X(EQUALITY) \
    X(BIT_AND) X(BIT_XOR) X(BIT_OR) X(AND) X(OR)

typedef enum {
    TOKEN_END,
#define TOKEN_KIND(name) TOKEN_##name,
    TOKEN_KINDS(TOKEN_KIND)
#undef TOKEN_KIND
    TOKEN_KIND_COUNT
} TokenKind;

typedef enum {
    OP_NONE,
    OP_ADD, OP_SUB, OP_MUL, OP_DIV, OP_MOD, OP_AND, OP_XOR, OP_OR, OP_SHL, OP_SHR,
    OP_LT, OP_LE, OP_GT, OP_GE, OP_EQ, OP_NE,
    OP_NEG, OP_NOT, OP_FLIP,
    OP_COUNT
} Op;
// clang-format on

typedef struct {
    TokenKind kind;
    Span span;
    union {
        const Name *name;
        uint32_t number; /* of a TRUTH too */
        Op op;
    };
} Token;

typedef LIST(Token) Tokens;
