// The grammar of PREV'23, for lemon. An action is one call, of a function of parser.h.

%name Prev23Grammar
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

#include "languages/prev23/parser/parser.h"

#define YYNOERRORRECOVERY
#define YYTRACKMAXSTACKDEPTH
#define ARENA (&parser->program->base.arena)
#define NODE(of_kind, first, name, last, ...) \
    prev23_phrase(parser, (Node){.kind = NODE_##of_kind, __VA_ARGS__}, first, name, last)
#define BINARY(name, a, b) NODE(BINARY, NULL, NULL, NULL, .op = OP_##name, .parts = {a, b})
#define ATOMIC(name, token) NODE(ATOMIC_TYPE, token, NULL, NULL, .type = atom(TYPE_##name))
#define ADD(list, item) prev23_append(parser, list, item)
#define EMPTY ((Nodes){0})
}

%nonassoc THEN.
%nonassoc ELSE.
%left OR.
%left AND.
%nonassoc EQ NE LT GT LE GE.
%left ADD SUB.
%left MUL DIV MOD.
%right NOT.
%left LBRACKET CARET DOT.

%type decls {Nodes}       %type more_decls {Nodes}  %type typs {Nodes}
%type funs {Nodes}        %type vars {Nodes}        %type parameters {Nodes}
%type components {Nodes}  %type arguments {Nodes}   %type exprs {Nodes}
%type stmts {Nodes}

program ::= root(R). { parser->root = R; }
root(R) ::= decls(D).                       { R = NODE(PROGRAM, NULL, NULL, NULL, .items = D); }
root(R) ::= SNIPPET decls(D).               { R = NODE(PROGRAM, NULL, NULL, NULL, .items = D); }
root(R) ::= SNIPPET more_decls(D) snippet(S).
                                  { R = NODE(PROGRAM, NULL, NULL, NULL, .items = D, .body = S); }
snippet(R) ::= stmts(S).                    { R = NODE(BLOCK, NULL, NULL, NULL, .items = S); }
snippet(R) ::= stmts(S) SEMICOLON.          { R = NODE(BLOCK, NULL, NULL, NULL, .items = S); }

more_decls(R) ::= .                                   { R = EMPTY; }
more_decls(R) ::= decls(D).                           { R = D; }
decls(R) ::= more_decls(D) TYP(K) typs(G) SEMICOLON.  { R = prev23_group(parser, D, K, G); }
decls(R) ::= more_decls(D) FUN(K) funs(G) SEMICOLON.  { R = prev23_group(parser, D, K, G); }
decls(R) ::= more_decls(D) VAR(K) vars(G) SEMICOLON.  { R = prev23_group(parser, D, K, G); }

typs(R) ::= typ(D).                         { R = ADD(EMPTY, D); }
typs(R) ::= typs(L) COMMA typ(D).           { R = ADD(L, D); }
funs(R) ::= fun(D).                         { R = ADD(EMPTY, D); }
funs(R) ::= funs(L) COMMA fun(D).           { R = ADD(L, D); }
vars(R) ::= var(D).                         { R = ADD(EMPTY, D); }
vars(R) ::= vars(L) COMMA var(D).           { R = ADD(L, D); }
parameters(R) ::= .                         { R = EMPTY; }
parameters(R) ::= vars(L).                  { R = L; }

typ(R) ::= NAME(X) ASSIGN type(T).          { R = NODE(TYP, NULL, X, NULL, .described = T); }
var(R) ::= NAME(X) COLON type(T).           { R = NODE(VAR, NULL, X, NULL, .described = T); }
fun(R) ::= NAME(X) LPAREN parameters(P) RPAREN COLON type(T) body(S).
                                  { R = NODE(FUN, NULL, X, NULL, .items = P, .parts = {T, S}); }
body(R) ::= .                               { R = NULL; }
body(R) ::= ASSIGN stmt(S).                 { R = S; }

type(R) ::= VOID(K).                        { R = ATOMIC(VOID, K); }
type(R) ::= CHAR(K).                        { R = ATOMIC(CHAR, K); }
type(R) ::= INT(K).                         { R = ATOMIC(INT, K); }
type(R) ::= BOOL(K).                        { R = ATOMIC(BOOL, K); }
type(R) ::= NAME(X).                        { R = NODE(NAMED_TYPE, NULL, X, NULL); }
type(R) ::= LBRACKET(O) expr(N) RBRACKET type(T).
                                            { R = NODE(ARRAY_TYPE, O, NULL, NULL, .parts = {N, T}); }
type(R) ::= CARET(K) type(T).               { R = NODE(POINTER_TYPE, K, NULL, NULL, .operand = T); }
type(R) ::= LBRACE(O) components(L) RBRACE(C).  { R = NODE(RECORD_TYPE, O, NULL, C, .items = L); }
type(R) ::= LPAREN(O) type(T) RPAREN(C).    { R = NODE(PAREN_TYPE, O, NULL, C, .operand = T); }
components(R) ::= component(D).                     { R = ADD(EMPTY, D); }
components(R) ::= components(L) COMMA component(D). { R = ADD(L, D); }
component(R) ::= NAME(X) COLON type(T).     { R = NODE(COMPONENT, NULL, X, NULL, .described = T); }

expr(R) ::= NUMBER|CHARACTER|STRING|NONE|NIL|TRUE|FALSE(K). { R = prev23_literal(parser, K); }
expr(R) ::= NAME(X).                        { R = NODE(NAME, NULL, X, NULL); }
expr(R) ::= NAME(X) LPAREN arguments(L) RPAREN(C).  { R = NODE(CALL, NULL, X, C, .items = L); }
expr(R) ::= expr(A) LBRACKET expr(I) RBRACKET(C).   { R = NODE(INDEX, NULL, NULL, C, .parts = {A, I}); }
expr(R) ::= expr(E) CARET(K).               { R = NODE(DEREF, NULL, NULL, K, .operand = E); }
expr(R) ::= expr(E) DOT NAME(X).            { R = NODE(FIELD, NULL, X, NULL, .base = E); }
expr(R) ::= NOT(K) expr(E).                 { R = prev23_unary(parser, K, OP_NOT, E); }
expr(R) ::= ADD(K) expr(E). [NOT]           { R = prev23_unary(parser, K, OP_ADD, E); }
expr(R) ::= SUB(K) expr(E). [NOT]           { R = prev23_unary(parser, K, OP_SUB, E); }
expr(R) ::= CARET(K) expr(E). [NOT]         { R = NODE(ADDRESS, K, NULL, NULL, .operand = E); }
expr(R) ::= expr(A) OR expr(B).             { R = BINARY(OR, A, B); }
expr(R) ::= expr(A) AND expr(B).            { R = BINARY(AND, A, B); }
expr(R) ::= expr(A) EQ expr(B).             { R = BINARY(EQ, A, B); }
expr(R) ::= expr(A) NE expr(B).             { R = BINARY(NE, A, B); }
expr(R) ::= expr(A) LT expr(B).             { R = BINARY(LT, A, B); }
expr(R) ::= expr(A) GT expr(B).             { R = BINARY(GT, A, B); }
expr(R) ::= expr(A) LE expr(B).             { R = BINARY(LE, A, B); }
expr(R) ::= expr(A) GE expr(B).             { R = BINARY(GE, A, B); }
expr(R) ::= expr(A) ADD expr(B).            { R = BINARY(ADD, A, B); }
expr(R) ::= expr(A) SUB expr(B).            { R = BINARY(SUB, A, B); }
expr(R) ::= expr(A) MUL expr(B).            { R = BINARY(MUL, A, B); }
expr(R) ::= expr(A) DIV expr(B).            { R = BINARY(DIV, A, B); }
expr(R) ::= expr(A) MOD expr(B).            { R = BINARY(MOD, A, B); }
expr(R) ::= LPAREN(O) expr(E) RPAREN(C).    { R = NODE(PAREN, O, NULL, C, .operand = E); }
expr(R) ::= LPAREN(O) expr(E) COLON type(T) RPAREN(C).
                                            { R = NODE(CAST, O, NULL, C, .parts = {E, T}); }
expr(R) ::= NEW(K) LPAREN type(T) RPAREN(C).    { R = NODE(NEW, K, NULL, C, .operand = T); }
expr(R) ::= DEL(K) LPAREN expr(E) RPAREN(C).    { R = NODE(DEL, K, NULL, C, .operand = E); }
arguments(R) ::= .                          { R = EMPTY; }
arguments(R) ::= exprs(L).                  { R = L; }
exprs(R) ::= expr(E).                       { R = ADD(EMPTY, E); }
exprs(R) ::= exprs(L) COMMA expr(E).        { R = ADD(L, E); }

stmt(R) ::= expr(E).                        { R = NODE(EXPRESSION, NULL, NULL, NULL, .operand = E); }
stmt(R) ::= expr(A) ASSIGN expr(B).         { R = NODE(ASSIGN, NULL, NULL, NULL, .parts = {A, B}); }
stmt(R) ::= IF(K) expr(E) THEN stmt(S). [THEN]  { R = NODE(IF, K, NULL, NULL, .parts = {E, S}); }
stmt(R) ::= IF(K) expr(E) THEN stmt(S) ELSE stmt(T). [ELSE]
                                            { R = NODE(IF_ELSE, K, NULL, NULL, .parts = {E, S, T}); }
stmt(R) ::= WHILE(K) expr(E) DO stmt(S).    { R = NODE(WHILE, K, NULL, NULL, .parts = {E, S}); }
stmt(R) ::= LET(K) decls(D) IN stmt(S).     { R = NODE(LET, K, NULL, NULL, .items = D, .body = S); }
stmt(R) ::= LBRACE(O) stmts(L) RBRACE(C).   { R = NODE(BLOCK, O, NULL, C, .items = L); }
stmts(R) ::= stmt(S).                       { R = ADD(EMPTY, S); }
stmts(R) ::= stmts(L) SEMICOLON stmt(S).    { R = ADD(L, S); }

%code {
#define GRAMMAR_CODE(name, words) [TOKEN_##name] = GRAMMAR_##name,
static const YYCODETYPE codes[TOKEN_KIND_COUNT] = {TOKEN_KINDS(GRAMMAR_CODE)};
static YYCODETYPE first_code(const Parser *parser) {
    return parser->program->is_snippet ? GRAMMAR_SNIPPET : 0;
}

/* No rule keeps more than six symbols waiting for each level of the tree. */
enum { MAX_STACK_DEPTH = 10 * MAX_TREE_HEIGHT };

#define LEMON(name) Prev23Grammar##name
#include "support/lemon.inc"

void prev23_parse(Parser *parser) { lemon_parse(parser); }

void prev23_expected(const Parser *parser, bool expected[TOKEN_KIND_COUNT]) {
    lemon_expected(parser, expected);
}
}
