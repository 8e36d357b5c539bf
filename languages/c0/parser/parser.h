/* The parser that lemon makes from grammar.y, and what its actions call. */
#pragma once

#include "languages/c0/parser/tree.h"

typedef LIST(Node *) Nodes;

typedef struct {
    Program *program;
    const Token *tokens; /* up to TOKEN_END */
    bool is_header, is_snippet;
    Nodes statements;      /* of a snippet */
    uint32_t last_refused; /* where the latest thing starts that the level lacks */

    /* Parsing stops once one of these three is set. The limit on tokens keeps the last unset. */
    bool root;
    const Token *unexpected;
    Span too_deep;
} Parser;

void c0_parse(Parser *parser);
/* Which kinds of token could have stood in the place of `parser->unexpected`. */
void c0_expected(const Parser *parser, bool expected[TOKEN_KIND_COUNT]);
/* Gives the token at which the next declaration starts. */
const Token *c0_report_syntax_error(const Parser *parser);

/* An error, unless --dialect allows that level. */
void c0_require_level(Parser *parser, Level level, Span span, const char *what);

/* The node spans its parts too. */
Node *c0_node(Parser *parser, const Node *model, Node *const *parts, uint32_t count);
#define NODE(parser, model, ...) \
    c0_node(parser, model, (Node *[]){__VA_ARGS__}, COUNT_OF(((Node *[]){__VA_ARGS__})))
#define MODEL(of_kind, ...) (&(const Node){.kind = NODE_##of_kind, __VA_ARGS__})

/* expressions */
Node *c0_constant(Parser *parser, TypeKind type, const Token *token);
Node *c0_parenthesised(Node *inside, Span span);
Node *c0_field(Parser *parser, Node *whole, const Token *selector, const Token *field);
Node *c0_element(Parser *parser, Node *array, Node *index, const Token *close);

/* statements */
Node *c0_nop(Parser *parser, Span span);
/* `value` may be NULL. The DECL has no scope until c0_sequence gives it one. */
Node *c0_declaration(Parser *parser, Declarator variable, Node *value);
Node *c0_assignment(Parser *parser, Node *place, Op op, Node *value);
Node *c0_increment(Parser *parser, Node *place, const Token *sign);
Node *c0_sequence(Parser *parser, Nodes statements, Span span);
Node *c0_inner_block(Parser *parser, Node *block, Span span);
/* A statement that is a scope of its own. */
Node *c0_alone(Parser *parser, Node *statement);
Node *c0_while(Parser *parser, Span keyword, Node *test, Node *body);
/* `start` and `step` may be NULL. */
Node *c0_for(Parser *parser, Span keyword, Node *start, Node *test, Node *step, Node *body);

/* types and the top level. Of the Declarator that stands for a type, only two fields are set. */
Declarator c0_basic_type(Parser *parser, TypeKind kind, const Token *token);
Declarator c0_named_type(Parser *parser, const Token *name);
Declarator c0_struct_type(Parser *parser, const Token *keyword, const Token *tag);
Declarator c0_suffixed_type(Parser *parser, TypeKind kind, Declarator element, const Token *last);
/* Any but a field, whose name may be that of a type. */
Declarator c0_declarator(Parser *parser, Declarator type, const Token *name);
void c0_add_top(Parser *parser, Top top);
/* Makes the statements the body of main. `last` is a bare expression, or NULL. */
void c0_end_snippet(Parser *parser, Node *last);
