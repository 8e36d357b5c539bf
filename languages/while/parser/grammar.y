// The grammar of While, for lemon. An action is one call, of a function of parser.h.

%name WhileGrammar
%token_prefix GRAMMAR_
%token_type {const Token *}
%default_type {Node *}
%extra_context {Parser *parser}
%stack_size 0
%stack_overflow { arena_exhausted(ARENA); }
%syntax_error { parser->unexpected = TOKEN; }

%include {
#include <stdlib.h>
#include <string.h>

#include "languages/while/parser/parser.h"

#define YYNOERRORRECOVERY
#define YYTRACKMAXSTACKDEPTH
#define ARENA (&parser->program->base.arena)
#define NODE(of_kind, first, name, last, ...) \
    while_node(parser, (Node){.kind = NODE_##of_kind, __VA_ARGS__}, first, name, last)
}

%token FOREIGN.

// A ( after a postfix begins an argument, even where it could begin the second arm of an `if`.
%nonassoc SHORTER.
%nonassoc LPAREN.

program ::= stats(S). { parser->root = S; }

%type list {Statements}
stats(R) ::= list(L).                   { R = while_sequence(parser, L); }
stats(R) ::= list(L) SEMICOLON.         { R = while_sequence(parser, L); }
list(R) ::= stat(S).                    { R = (Statements){0}; LIST_PUSH(ARENA, &R, S); }
list(R) ::= list(L) SEMICOLON stat(S).  { R = L; LIST_PUSH(ARENA, &R, S); }

stat(R) ::= SKIP(K).                          { R = NODE(SKIP, K, NULL, NULL); }
stat(R) ::= postfix(P) ASSIGN exp(E).         { R = while_assignment(parser, P, E); }
stat(R) ::= DELETE(K) postfix(P). [SHORTER]   { R = while_deletion(parser, K, P); }
stat(R) ::= RETURN(K) exp(E).                 { R = NODE(RETURN, K, NULL, NULL, .operand = E); }
stat(R) ::= WHILE(K) test(E) stat(S).         { R = NODE(WHILE, K, NULL, NULL, .parts = {E, S}); }
stat(R) ::= IF(K) test(E) first_arm(S) else stat(T).
                                              { R = NODE(IF, K, NULL, NULL, .parts = {E, S, T}); }
stat(R) ::= LPAREN(O) stats(S) RPAREN(C).     { R = while_bracketed(S, O, C); }
stat(R) ::= LBRACE(O) stats(S) RBRACE(C).     { R = while_bracketed(S, O, C); }

test(R) ::= LPAREN exp(E) GREATER NUMBER(N) RPAREN. { R = while_test(parser, E, N); }

// Counted only to explain an error.
first_arm(R) ::= arm_begins stat(S). { R = S; parser->first_arms--; }
arm_begins ::= .                     { parser->first_arms++; }
else ::= .
else ::= ELSE.

exp(R) ::= LAMBDA(K) NAME(X) DOT stat(S).     { R = NODE(LAMBDA, K, X, NULL, .body = S); }
exp(R) ::= NAME(F) IN postfix(P). [SHORTER]   { R = NODE(IN, F, F, NULL, .object = P); }
exp ::= sum.
sum ::= postfix. [SHORTER]
sum(R) ::= sum(A) PLUS postfix(B). [SHORTER]  { R = NODE(ADD, NULL, NULL, NULL, .parts = {A, B}); }

postfix(R) ::= postfix(F) LPAREN exp(E) RPAREN(C).
                                              { R = NODE(APP, NULL, NULL, C, .parts = {F, E}); }
postfix(R) ::= postfix(P) DOT NAME(F).        { R = NODE(FIELD, NULL, F, F, .object = P); }
postfix(R) ::= NUMBER(N).                     { R = while_constant(parser, NULL, N); }
postfix(R) ::= MINUS(M) NUMBER(N).            { R = while_constant(parser, M, N); }
postfix(R) ::= NAME(X).                       { R = NODE(VAR, X, X, NULL); }
postfix(R) ::= ALLOC(K).                      { R = NODE(NEW_OBJ, K, NULL, NULL); }
postfix(R) ::= LPAREN(O) exp(E) RPAREN(C).    { R = while_bracketed(E, O, C); }

%code {
#define GRAMMAR_CODE(name) [TOKEN_##name] = GRAMMAR_##name,
static const YYCODETYPE codes[TOKEN_KIND_COUNT] = {TOKEN_KINDS(GRAMMAR_CODE)};
static YYCODETYPE first_code(const Parser *parser) { return 0; }


#define LEMON(name) WhileGrammar##name
#include "support/lemon.inc"

void while_parse(Parser *parser) { lemon_parse(parser); }

void while_expected(const Parser *parser, bool expected[TOKEN_KIND_COUNT]) {
    lemon_expected(parser, expected);
}
}
