// The grammar of C0, for lemon. An action is one call, of a function of parser.h.

%name C0Grammar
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

#include "languages/c0/lexer/lexer.h"
#include "languages/c0/parser/parser.h"

#define YYNOERRORRECOVERY
#define YYTRACKMAXSTACKDEPTH
#define ARENA (&parser->program->base.arena)
#define FROM(first, last) span_join((first)->span, (last)->span)
#define MAKE(...) NODE(parser, __VA_ARGS__)
#define LEAF(model) c0_node(parser, model, NULL, 0)
#define TOP(of_kind, ...) c0_add_top(parser, (Top){TOP_##of_kind, __VA_ARGS__})
#define APPEND(to, list, item) do { to = list; LIST_PUSH(ARENA, &to, item); } while (0)
}

%token RESERVED.
%token_class ident NAME|TYPE_NAME.

%nonassoc THEN.
%nonassoc ELSE.
%right QUESTION COLON.
%left OR.
%left AND.
%left BIT_OR.
%left BIT_XOR.
%left BIT_AND.
%left EQUALITY.
%left ORDER.
%left SHIFT.
%left PLUS MINUS.
%left STAR DIVIDE.
%right PREFIX.
%left DOT ARROW LBRACKET.

source ::= tops.                 { parser->root = true; }
source ::= SNIPPET items.        { c0_end_snippet(parser, NULL); }
source ::= SNIPPET items exp(E). { c0_end_snippet(parser, E); }

tops ::= .
tops ::= tops top.
items ::= .
items ::= items top.
items ::= items stmt(S). { LIST_PUSH(ARENA, &parser->statements, S); }

top ::= declarator(D) LPAREN parameters(P) RPAREN SEMICOLON. { TOP(FUNCTION, D, .members = P); }
top ::= declarator(D) LPAREN parameters(P) RPAREN block(B).  { TOP(FUNCTION, D, P, .body = B); }
top ::= TYPEDEF declarator(D) SEMICOLON.                     { TOP(TYPEDEF, .head = D); }
top ::= structure SEMICOLON.
top ::= structure(S) LBRACE fields(F) RBRACE SEMICOLON.      { TOP(STRUCT, S, .members = F); }

%type parameters {Declarators}
%type declarators {Declarators}
%type fields {Declarators}
parameters(R) ::= .                                     { R = (Declarators){0}; }
parameters(R) ::= declarators(L).                       { R = L; }
declarators(R) ::= declarator(D).                       { APPEND(R, (Declarators){0}, D); }
declarators(R) ::= declarators(L) COMMA declarator(D).  { APPEND(R, L, D); }
fields(R) ::= .                                         { R = (Declarators){0}; }
fields(R) ::= fields(L) type(T) ident(F) SEMICOLON.
                                        { APPEND(R, L, ((Declarator){T.type, F->name, F->span, 0})); }

%type declarator {Declarator}
%type structure {Declarator}
%type type {Declarator}
declarator(R) ::= type(T) ident(X).         { R = c0_declarator(parser, T, X); }
structure(R) ::= STRUCT(K) ident(S).        { R = c0_struct_type(parser, K, S); }
type(R) ::= INT(K).                         { R = c0_basic_type(parser, TYPE_INT, K); }
type(R) ::= BOOL(K).                        { R = c0_basic_type(parser, TYPE_BOOL, K); }
type(R) ::= VOID(K).                        { R = c0_basic_type(parser, TYPE_VOID, K); }
type(R) ::= TYPE_NAME(N).                   { R = c0_named_type(parser, N); }
type(R) ::= structure(S).                   { R = S; }
type(R) ::= type(T) STAR(S).                { R = c0_suffixed_type(parser, TYPE_POINTER, T, S); }
type(R) ::= type(T) LBRACKET RBRACKET(S).   { R = c0_suffixed_type(parser, TYPE_ARRAY, T, S); }

%type stmts {Nodes}
block(R) ::= LBRACE(O) stmts(L) RBRACE(C).  { R = c0_sequence(parser, L, FROM(O, C)); }
stmts(R) ::= .                              { R = (Nodes){0}; }
stmts(R) ::= stmts(L) stmt(S).              { APPEND(R, L, S); }

stmt(R) ::= simple(S) SEMICOLON.            { R = S; }
stmt(R) ::= LBRACE(O) stmts(L) RBRACE(C).
                        { R = c0_inner_block(parser, c0_sequence(parser, L, FROM(O, C)), O->span); }
stmt(R) ::= IF(K) test(E) arm(S). [THEN]
                        { R = MAKE(MODEL(IF, .span = K->span), E, S, c0_nop(parser, K->span)); }
stmt(R) ::= IF(K) test(E) arm(S) ELSE arm(T).
                        { R = MAKE(MODEL(IF, .span = K->span), E, S, T); }
stmt(R) ::= WHILE(K) test(E) arm(S).        { R = c0_while(parser, K->span, E, S); }
stmt(R) ::= FOR(K) LPAREN optional(A) SEMICOLON exp(E) SEMICOLON optional(B) RPAREN arm(S).
                                            { R = c0_for(parser, K->span, A, E, B, S); }
stmt(R) ::= RETURN(K) exp(E) SEMICOLON.     { R = MAKE(MODEL(RETURN, .span = K->span), E); }
stmt(R) ::= RETURN(K) SEMICOLON.            { R = LEAF(MODEL(RETURN_VOID, .span = K->span)); }
stmt(R) ::= ASSERT(K) LPAREN exp(E) RPAREN(C) SEMICOLON.
                                            { R = MAKE(MODEL(ASSERT, .span = FROM(K, C)), E); }

test(R) ::= LPAREN exp(E) RPAREN.           { R = E; }
arm(R) ::= stmt(S).                         { R = c0_alone(parser, S); }
optional(R) ::= .                           { R = NULL; }
optional(R) ::= simple(S).                  { R = S; }

simple(R) ::= declarator(D).                { R = c0_declaration(parser, D, NULL); }
simple(R) ::= declarator(D) ASSIGN exp(E).  { R = c0_declaration(parser, D, E); }
simple(R) ::= exp(P) ASSIGN|ASSIGN_OP(O) exp(E). { R = c0_assignment(parser, P, O->op, E); }
simple(R) ::= exp(P) POSTFIX(O).            { R = c0_increment(parser, P, O); }
simple(R) ::= exp(E).                       { R = MAKE(MODEL(EVAL, .span = E->span), E); }

exp(R) ::= NUMBER(N).                       { R = c0_constant(parser, TYPE_INT, N); }
exp(R) ::= TRUTH(N).                        { R = c0_constant(parser, TYPE_BOOL, N); }
exp(R) ::= NIL(N).                          { R = c0_constant(parser, TYPE_NULL, N); }
exp(R) ::= NAME(X).                         { R = LEAF(MODEL(VAR, .name = X->name, .span = X->span)); }
exp(R) ::= LPAREN(O) exp(E) RPAREN(C).      { R = c0_parenthesised(E, FROM(O, C)); }
exp(R) ::= NAME(F) LPAREN arguments(L) RPAREN(C).
            { R = c0_node(parser, MODEL(CALL, .name = F->name, .span = FROM(F, C)), L.at, L.count); }
exp(R) ::= ALLOC(K) LPAREN type(T) RPAREN(C).
            { R = LEAF(MODEL(ALLOC, .span = FROM(K, C),
                             .type = c0_suffixed_type(parser, TYPE_POINTER, T, C).type)); }
exp(R) ::= ALLOC_ARRAY(K) LPAREN type(T) COMMA(M) exp(E) RPAREN(C).
            { R = MAKE(MODEL(ARRAY, .span = FROM(K, C),
                             .type = c0_suffixed_type(parser, TYPE_ARRAY, T, M).type), E); }
exp(R) ::= exp(E) DOT|ARROW(O) ident(F).    { R = c0_field(parser, E, O, F); }
exp(R) ::= exp(A) LBRACKET exp(I) RBRACKET(C). { R = c0_element(parser, A, I, C); }
exp(R) ::= PREFIX(O) exp(E).                { R = MAKE(MODEL(UNOP, .op = O->op, .span = O->span), E); }
exp(R) ::= MINUS(O) exp(E). [PREFIX]        { R = MAKE(MODEL(UNOP, .op = OP_NEG, .span = O->span), E); }
exp(R) ::= STAR(O) exp(E). [PREFIX]         { R = MAKE(MODEL(LOAD, .span = O->span), E); }
exp(R) ::= exp(A) STAR|DIVIDE(O) exp(B).    { R = MAKE(MODEL(BINOP, .op = O->op), A, B); }
exp(R) ::= exp(A) PLUS|MINUS(O) exp(B).     { R = MAKE(MODEL(BINOP, .op = O->op), A, B); }
exp(R) ::= exp(A) SHIFT(O) exp(B).          { R = MAKE(MODEL(BINOP, .op = O->op), A, B); }
exp(R) ::= exp(A) ORDER(O) exp(B).          { R = MAKE(MODEL(BINOP, .op = O->op), A, B); }
exp(R) ::= exp(A) EQUALITY(O) exp(B).       { R = MAKE(MODEL(BINOP, .op = O->op), A, B); }
exp(R) ::= exp(A) BIT_AND(O) exp(B).        { R = MAKE(MODEL(BINOP, .op = O->op), A, B); }
exp(R) ::= exp(A) BIT_XOR(O) exp(B).        { R = MAKE(MODEL(BINOP, .op = O->op), A, B); }
exp(R) ::= exp(A) BIT_OR(O) exp(B).         { R = MAKE(MODEL(BINOP, .op = O->op), A, B); }
exp(R) ::= exp(A) AND exp(B).               { R = MAKE(MODEL(AND, .op = OP_NONE), A, B); }
exp(R) ::= exp(A) OR exp(B).                { R = MAKE(MODEL(OR, .op = OP_NONE), A, B); }
exp(R) ::= exp(E) QUESTION exp(A) COLON exp(B). { R = MAKE(MODEL(COND, .op = OP_NONE), E, A, B); }

%type arguments {Nodes}
%type exps {Nodes}
arguments(R) ::= .                          { R = (Nodes){0}; }
arguments(R) ::= exps(L).                   { R = L; }
exps(R) ::= exp(E).                         { APPEND(R, (Nodes){0}, E); }
exps(R) ::= exps(L) COMMA exp(E).           { APPEND(R, L, E); }

%code {
#define GRAMMAR_CODE(name) [TOKEN_##name] = GRAMMAR_##name,
static const YYCODETYPE codes[TOKEN_KIND_COUNT] = {TOKEN_KINDS(GRAMMAR_CODE)};
static YYCODETYPE first_code(const Parser *parser) {
    return parser->is_snippet ? GRAMMAR_SNIPPET : 0;
}

/* No token leaves more than two symbols waiting. */
enum { MAX_STACK_DEPTH = 3 * MAX_TOKENS };

#define LEMON(name) C0Grammar##name
#include "support/lemon.inc"

void c0_parse(Parser *parser) { lemon_parse(parser); }

void c0_expected(const Parser *parser, bool expected[TOKEN_KIND_COUNT]) {
    lemon_expected(parser, expected);
}
}
