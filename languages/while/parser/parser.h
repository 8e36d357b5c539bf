/* The parser that lemon makes from grammar.y, and what its actions call. */
#pragma once

#include "languages/while/lexer/token.h"
#include "languages/while/parser/tree.h"

/* No rule keeps more than five symbols waiting for each level of the tree. A bracket keeps one. */
enum { MAX_STACK_DEPTH = 10 * MAX_TREE_HEIGHT };

typedef struct {
    Program *program;
    const Token *tokens; /* up to TOKEN_END */

    /* Parsing stops once one of these three is set. */
    Node *root;
    const Token *unexpected;
    Span too_deep;

    uint32_t first_arms; /* how many `if`s are in their first arm */
} Parser;

void while_parse(Parser *parser);
/* Which kinds of token could have stood in the place of `parser->unexpected`. */
void while_expected(const Parser *parser, bool expected[TOKEN_KIND_COUNT]);
void while_report_syntax_error(const Parser *parser);

typedef LIST(Node *) Statements;

/* The node spans its parts and the two tokens. `name` is a token too, and any of them may be
 * NULL. */
Node *while_node(Parser *parser, Node model, const Token *first, const Token *name,
                 const Token *last);
Node *while_constant(Parser *parser, const Token *minus, const Token *digits);
Node *while_bracketed(Node *inside, const Token *open, const Token *close);
/* s₁; (s₂; s₃) */
Node *while_sequence(Parser *parser, Statements statements);
/* The grammar takes any postfix for a place, and any number after `>`. These say what is wrong. */
Node *while_assignment(Parser *parser, Node *place, Node *assigned);
Node *while_deletion(Parser *parser, const Token *keyword, Node *place);
Node *while_test(Parser *parser, Node *tested, const Token *number);

/* For `a > b` and its like. */
extern const char WHILE_ONLY_TEST[];
