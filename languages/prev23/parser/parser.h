/* The parser that lemon makes from grammar.y, and what its actions call. */
#pragma once

#include "languages/prev23/lexer/token.h"
#include "languages/prev23/parser/types.h"

typedef struct {
    Program *program;
    const Token *tokens; /* up to TOKEN_END */

    /* Parsing stops once one of these three is set. */
    Node *root;
    const Token *unexpected;
    Span too_deep;
} Parser;

void prev23_parse(Parser *parser);
/* Which kinds of token could have stood in the place of `parser->unexpected`. */
void prev23_expected(const Parser *parser, bool expected[TOKEN_KIND_COUNT]);
void prev23_report_syntax_error(const Parser *parser);

/* The node spans its parts and the tokens, any of which may be NULL. */
Node *prev23_phrase(Parser *parser, Node model, const Token *first, const Token *name,
                    const Token *last);
Node *prev23_literal(Parser *parser, const Token *token);
/* A sign before a number becomes part of it. */
Node *prev23_unary(Parser *parser, const Token *sign, Operator op, Node *operand);
Nodes prev23_append(Parser *parser, Nodes list, Node *item);
/* The declarations after a keyword join those before it. */
Nodes prev23_group(Parser *parser, Nodes earlier, const Token *keyword, Nodes group);
