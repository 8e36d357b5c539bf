/* The parser that lemon makes from grammar.y. */
#pragma once

#include "lexer/token.h"
#include "parser/program.h"

typedef struct {
    Program *program;
    const Token *tokens; /* up to TOKEN_END */

    /* Parsing stops once one of these three is set. */
    Node *root;
    const Token *unexpected;
    Span too_deep;

    const Token *declaration; /* the first token of the last declaration that was read */
} Parser;

void grammar_parse(Parser *parser);

typedef struct {
    bool has[TOKEN_KIND_COUNT];
} TokenSet;

/* The kinds of token that could have stood in the place of `parser->unexpected`. */
TokenSet grammar_expected(const Parser *parser);
