// The grammar of ±C, for lemon. It accepts every dialect; dialect.c does the restricting.
// An action is one call: of build.h, or of actions.h where it needs the tokens.

%name Grammar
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

#include "parser/grammar/actions.h"
#include "parser/tree/build.h"
#include "parser/grammar/grammar.h"

#define YYNOERRORRECOVERY
#define YYTRACKMAXSTACKDEPTH
#define ARENA (&parser->program->base.arena)
}

// No rule has these.
%token DOT ARROW HASH HASH_HASH OTHER.

// What may end a statement or go on with it, goes on: an else, a catch or a finally belongs to
// the nearest statement that can take it, and so does a semicolon or a string after a throw.
%nonassoc SHORTER.
%nonassoc ELSE CATCH FINALLY SEMICOLON STRING.

%right ASSIGN PLUS_ASSIGN MINUS_ASSIGN STAR_ASSIGN SLASH_ASSIGN PERCENT_ASSIGN SHL_ASSIGN
       SHR_ASSIGN AMPERSAND_ASSIGN BAR_ASSIGN CARET_ASSIGN.
%right QUESTION.
%left OR.
%left AND.
%left BAR.
%left CARET.
%left AMPERSAND.
%left EQ NE.
%left LT LE GT GE.
%left SHL SHR.
%left PLUS MINUS.
%left STAR SLASH PERCENT.

// ---- Programs and snippets. The first token says which to read; it is not in the source.

input ::= AS_PROGRAM definitions(D).           { parser->root = build_program(ARENA, D); }
input ::= AS_SNIPPET snippet(S).               { parser->root = action_snippet(parser, S, NULL); }
input ::= AS_SNIPPET snippet(S) expression(E). { parser->root = action_snippet(parser, S, E); }

%type definitions {Nodes}
definitions(A) ::= .                              { A = NO_NODES; }
definitions(A) ::= definitions(L) function(F).    { A = build_append(ARENA, L, F); }
definitions(A) ::= definitions(L) declaration(D). { A = action_globals(parser, L, D); }
definitions ::= definitions SEMICOLON(T).         { action_stray_semicolon(parser, T); }

%type snippet {Nodes}
snippet(A) ::= .                        { A = NO_NODES; }
snippet(A) ::= snippet(L) function(F).  { A = build_append(ARENA, L, F); }
snippet(A) ::= snippet(L) statement(S). { A = build_append(ARENA, L, S); }

// ---- Declarations. A type means nothing, so its value is only its first token.

function(A) ::= type(T) stars signature(S) block(B). { A = action_function(parser, T, S, B); }
declaration(A) ::= type(T) declarators(D) SEMICOLON(Z). { A = action_declaration(parser, T, D, Z); }

%type type {const Token *}
%token_class specifier INT|LONG|CHAR|VOID|CONST|STATIC.
type(A) ::= specifier(T). { A = T; }
type ::= type specifier.

stars ::= .
stars ::= stars STAR.
stars ::= stars STAR CONST.

%type declarators {Nodes}
declarators(A) ::= stars variable(V).                         { A = NODES(ARENA, V); }
declarators(A) ::= declarators(L) COMMA(T) stars variable(V). { A = action_also(parser, L, T, V); }

variable(A) ::= declarator(D).                { A = D; }
variable(A) ::= declarator(D) ASSIGN expr(E). { A = action_initialise(D, E); }

declarator(A) ::= NAME(N).            { A = action_declarator(parser, N); }
declarator(A) ::= NAME(N) dimensions. { A = action_array(parser, N); }
declarator(A) ::= signature(S).       { A = action_prototype(S); }

dimensions ::= LBRACKET optional RBRACKET.
dimensions ::= dimensions LBRACKET optional RBRACKET.

signature(A) ::= NAME(N) LPAREN RPAREN(Z).               { A = action_signature(parser, N, NO_NODES, Z); }
signature(A) ::= NAME(N) LPAREN ELLIPSIS RPAREN(Z).      { A = action_signature(parser, N, NO_NODES, Z); }
signature(A) ::= NAME(N) LPAREN parameters(P) RPAREN(Z). { A = action_signature(parser, N, P, Z); }
signature(A) ::= NAME(N) LPAREN parameters(P) COMMA ELLIPSIS RPAREN(Z).
                                                         { A = action_signature(parser, N, P, Z); }

%type parameters {Nodes}
parameters(A) ::= parameter(P).                     { A = NODES(ARENA, P); }
parameters(A) ::= parameters(L) COMMA parameter(P). { A = build_append(ARENA, L, P); }

parameter(A) ::= type(T) stars.                    { A = action_parameter(parser, T, NULL); }
parameter(A) ::= type(T) stars dimensions.         { A = action_parameter(parser, T, NULL); }
parameter(A) ::= type(T) stars NAME(N).            { A = action_parameter(parser, T, N); }
parameter(A) ::= type(T) stars NAME(N) dimensions. { A = action_parameter(parser, T, N); }
parameter(A) ::= type stars signature(S).          { A = action_prototype(S); }

// ---- Statements. `between` gives a node the span from one token to another.

block(A) ::= LBRACE(T) statements(S) RBRACE(Z). { A = between(T, build_block(ARENA, S), Z); }

%type statements {Nodes}
statements(A) ::= .                           { A = NO_NODES; }
statements(A) ::= statements(L) statement(S). { A = build_append(ARENA, L, S); }

simple(A) ::= declaration(D).             { A = action_local(parser, D); }
simple(A) ::= expression(E) SEMICOLON(Z). { A = from(Z, build_expression_statement(ARENA, E)); }

statement(A) ::= simple(S).    { A = S; }
statement(A) ::= block(B).     { A = B; }
statement(A) ::= SEMICOLON(T). { A = action_empty_statement(parser, T); }

statement(A) ::= IF(T) LPAREN expression(E) RPAREN statement(S). [SHORTER]
    { A = from(T, build_if(ARENA, E, S, NULL)); }
statement(A) ::= IF(T) LPAREN expression(E) RPAREN statement(S) ELSE statement(O).
    { A = from(T, build_if(ARENA, E, S, O)); }

statement(A) ::= WHILE(T) LPAREN expression(E) RPAREN statement(S).
    { A = from(T, build_while(ARENA, E, S)); }
statement(A) ::= DO(T) statement(S) WHILE LPAREN expression(E) RPAREN SEMICOLON(Z).
    { A = between(T, build_do_while(ARENA, S, E), Z); }
statement(A) ::= FOR(T) LPAREN SEMICOLON optional(E) SEMICOLON optional(F) RPAREN statement(S).
    { A = action_for(T, build_for(ARENA, NULL, E, F, S)); }
statement(A) ::= FOR(T) LPAREN simple(D) optional(E) SEMICOLON optional(F) RPAREN statement(S).
    { A = action_for(T, build_for(ARENA, D, E, F, S)); }

statement(A) ::= BREAK(T) SEMICOLON(Z).              { A = between(T, build_break(ARENA), Z); }
statement(A) ::= CONTINUE(T) SEMICOLON(Z).           { A = between(T, build_continue(ARENA), Z); }
statement(A) ::= RETURN(T) optional(E) SEMICOLON(Z). { A = between(T, build_return(ARENA, E), Z); }

statement(A) ::= SWITCH(T) LPAREN expression(E) RPAREN LBRACE cases(C) RBRACE(Z).
    { A = between(T, build_switch(ARENA, E, C), Z); }

%type cases {Nodes}
cases(A) ::= .                 { A = NO_NODES; }
cases(A) ::= cases(L) case(C). { A = build_append(ARENA, L, C); }
case(A) ::= CASE(T) expr(E) COLON(Z) statements(S). { A = between(T, build_case(ARENA, E, S), Z); }
case(A) ::= DEFAULT(T) COLON(Z) statements(S).      { A = between(T, build_case(ARENA, NULL, S), Z); }

statement(A) ::= THROW(T) NAME SEMICOLON(Z).            { A = action_throw(parser, T, NULL, Z); }
statement(A) ::= THROW(T) NAME primary(E) SEMICOLON(Z). { A = action_throw(parser, T, E, Z); }
statement(A) ::= THROW(T) NAME primary(E). [SHORTER]    { A = action_throw(parser, T, E, NULL); }

statement(A) ::= TRY(T) statement(S) catches(C). [SHORTER]
    { A = from(T, build_try(ARENA, S, C, NULL)); }
statement(A) ::= TRY(T) statement(S) catches(C) FINALLY statement(F).
    { A = from(T, build_try(ARENA, S, C, F)); }

%type catches {Nodes}
catches(A) ::= .                    { A = NO_NODES; }
catches(A) ::= catches(L) catch(C). { A = build_append(ARENA, L, C); }
catch(A) ::= CATCH(T) LPAREN NAME RPAREN statement(S).         { A = action_catch(parser, T, NULL, S); }
catch(A) ::= CATCH(T) LPAREN NAME NAME(X) RPAREN statement(S). { A = action_catch(parser, T, X, S); }

// ---- Expressions. An `expr` has no comma outside brackets.

optional(A) ::= .              { A = NULL; }
optional(A) ::= expression(E). { A = E; }

expression(A) ::= expr(E).                { A = E; }
expression(A) ::= exprs(L) COMMA expr(E). { A = build_sequence(ARENA, build_append(ARENA, L, E)); }

%type exprs {Nodes}
exprs(A) ::= expr(E).                { A = NODES(ARENA, E); }
exprs(A) ::= exprs(L) COMMA expr(E). { A = build_append(ARENA, L, E); }

%token_class assign ASSIGN|PLUS_ASSIGN|MINUS_ASSIGN|STAR_ASSIGN|SLASH_ASSIGN|PERCENT_ASSIGN
                    |SHL_ASSIGN|SHR_ASSIGN|AMPERSAND_ASSIGN|BAR_ASSIGN|CARET_ASSIGN.
expr(A) ::= expr(L) assign(T) expr(R).                    { A = action_assign(parser, L, T, R); }
expr(A) ::= expr(C) QUESTION expression(L) COLON expr(R). { A = build_ternary(ARENA, C, L, R); }
expr(A) ::= expr(L) OR(T) expr(R).                        { A = action_binary(parser, L, T, R); }
expr(A) ::= expr(L) AND(T) expr(R).                       { A = action_binary(parser, L, T, R); }
expr(A) ::= expr(L) BAR(T) expr(R).                       { A = action_binary(parser, L, T, R); }
expr(A) ::= expr(L) CARET(T) expr(R).                     { A = action_binary(parser, L, T, R); }
expr(A) ::= expr(L) AMPERSAND(T) expr(R).                 { A = action_binary(parser, L, T, R); }
expr(A) ::= expr(L) EQ|NE(T) expr(R).                     { A = action_binary(parser, L, T, R); }
expr(A) ::= expr(L) LT|LE|GT|GE(T) expr(R).               { A = action_binary(parser, L, T, R); }
expr(A) ::= expr(L) SHL|SHR(T) expr(R).                   { A = action_binary(parser, L, T, R); }
expr(A) ::= expr(L) PLUS|MINUS(T) expr(R).                { A = action_binary(parser, L, T, R); }
expr(A) ::= expr(L) STAR|SLASH|PERCENT(T) expr(R).        { A = action_binary(parser, L, T, R); }
expr(A) ::= unary(E).                                     { A = E; }

%token_class prefix PLUS|MINUS|BANG|TILDE|STAR|AMPERSAND|INC|DEC.
unary(A) ::= prefix(T) unary(E). { A = action_prefix(parser, T, E); }
unary(A) ::= postfix(E).         { A = E; }

postfix(A) ::= postfix(E) LBRACKET expression(I) RBRACKET(Z). { A = action_index(parser, E, I, Z); }
postfix(A) ::= postfix(F) LPAREN RPAREN(Z).                   { A = action_call(parser, F, NO_NODES, Z); }
postfix(A) ::= postfix(F) LPAREN exprs(L) RPAREN(Z).          { A = action_call(parser, F, L, Z); }
postfix(A) ::= postfix(E) INC|DEC(T).                         { A = action_postfix(parser, E, T); }
postfix(A) ::= primary(E).                                    { A = E; }

primary(A) ::= NAME(T).                           { A = action_var(parser, T); }
primary(A) ::= NUMBER|CHARACTER(T).               { A = from(T, build_cst(ARENA, T->value)); }
primary(A) ::= strings(T). [SHORTER]              { A = action_string(parser, T); }
primary(A) ::= LPAREN(T) expression(E) RPAREN(Z). { A = action_parentheses(T, E, Z); }

%type strings {const Token *}
strings(A) ::= STRING(T). { A = T; }
strings ::= strings STRING.

%code {
#include "parser/grammar/grammar_driver.inc"
}
