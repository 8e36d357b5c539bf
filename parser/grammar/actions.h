/* The actions of grammar.y that look at tokens: for spans, for operators, and for the ways of
 * writing that the tree does not keep. The tokens lie in one array, so a rule that hands over one
 * hands over its neighbours. */
#pragma once

#include "parser/grammar/grammar.h"
#include "parser/tree/build.h"

static inline Node *from(const Token *token, Node *node) { return build_over(node, token->span); }

static inline Node *between(const Token *first, Node *node, const Token *last) {
    return from(first, from(last, node));
}

/* `value` is the last bare expression, or NULL. */
Node *action_snippet(Parser *parser, Nodes items, Node *value);
Nodes action_globals(Parser *parser, Nodes definitions, Node *declaration);
void action_stray_semicolon(Parser *parser, const Token *semicolon);

/* A signature is a CFUN with no body yet. It becomes a function, or else a CDECL. */
Node *action_signature(Parser *parser, const Token *name, Nodes parameters, const Token *close);
Node *action_function(Parser *parser, const Token *type, Node *signature, Node *body);
Node *action_prototype(Node *signature);
/* `name` may be NULL. */
Node *action_parameter(Parser *parser, const Token *type, const Token *name);
Node *action_declarator(Parser *parser, const Token *name);
Node *action_array(Parser *parser, const Token *name);
Node *action_initialise(Node *declarator, Node *initialiser);
Nodes action_also(Parser *parser, Nodes declarators, const Token *comma, Node *declarator);
Node *action_declaration(Parser *parser, const Token *type, Nodes declarators, const Token *end);
Node *action_local(Parser *parser, Node *declaration);

Node *action_empty_statement(Parser *parser, const Token *semicolon);
Node *action_for(const Token *keyword, Node *block);
/* `operand` or `semicolon` may be NULL. */
Node *action_throw(Parser *parser, const Token *keyword, Node *operand, const Token *semicolon);
/* `variable` may be NULL. */
Node *action_catch(Parser *parser, const Token *keyword, const Token *variable, Node *body);

Node *action_assign(Parser *parser, Node *place, const Token *symbol, Node *assigned);
Node *action_binary(Parser *parser, Node *left, const Token *symbol, Node *right);
Node *action_prefix(Parser *parser, const Token *symbol, Node *operand);
Node *action_postfix(Parser *parser, Node *operand, const Token *symbol);
Node *action_index(Parser *parser, Node *array, Node *index, const Token *close);
Node *action_call(Parser *parser, Node *callee, Nodes arguments, const Token *close);
Node *action_var(Parser *parser, const Token *name);
/* Joins the literals that follow the first. */
Node *action_string(Parser *parser, const Token *first);
Node *action_parentheses(const Token *open, Node *inner, const Token *close);
