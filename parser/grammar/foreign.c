#include "parser/grammar/foreign.h"

#include "parser/grammar/token_classes.h"
#include "parser/refuse.h"

#define USE_INT "every value is a 64-bit word, so write `int`"
#define NO_FLOATS "floating point; count in integers, scaled if need be"
#define NO_CASTS "casts; every value is a word, so leave the cast out"
#define USE_WORDS "malloc one word for each field, and write p[0], p[1]"

/* Each completes "±C has no ". */
static const struct {
    const char *word, *lack;
} words[] = {
    {"struct", "`struct`; " USE_WORDS},
    {"union", "`union`; one word holds any value"},
    {"enum", "`enum`; #define each constant"},
    {"typedef", "`typedef`; types mean nothing, so write `int`, or #define the name"},
    {"sizeof", "`sizeof`; every value takes 8 bytes, which is QSIZE"},
    {"goto", "`goto`; use a loop with `break` or `continue`, or `throw`"},
    {"float", "`float` or other " NO_FLOATS},
    {"double", "`double` or other " NO_FLOATS},
    {"unsigned", "`unsigned`; " USE_INT},
    {"signed", "`signed`; " USE_INT},
    {"short", "`short`; " USE_INT},
    {"bool", "`bool`; " USE_INT},
    {"_Bool", "`_Bool`; " USE_INT},
    {"size_t", "`size_t`; " USE_INT},
    {"ssize_t", "`ssize_t`; " USE_INT},
    {"pid_t", "`pid_t`; " USE_INT},
    {"pthread_t", "`pthread_t`; " USE_INT},
    {"int32_t", "`int32_t`; " USE_INT},
    {"int64_t", "`int64_t`; " USE_INT},
    {"uint8_t", "`uint8_t`; " USE_INT},
    {"uint32_t", "`uint32_t`; " USE_INT},
    {"uint64_t", "`uint64_t`; " USE_INT},
    {"FILE", "type `FILE`; write `int *`, or #define FILE int"},
    {"va_list", "`va_list`; write `int *ap; va_start(ap);`, then `va_arg(ap)`"},
    {"extern", "`extern`; a program is one file, and the library needs no declaration"},
    {"inline", "`inline`; leave it out"},
    {"register", "`register`; leave it out"},
    {"volatile", "`volatile`; leave it out"},
    {"restrict", "`restrict`; leave it out"},
    {"auto", "`auto`; leave it out"},
};

static const char *lack_named(const Name *name) {
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (strcmp(words[i].word, name->text) == 0) return words[i].lack;
    return NULL;
}

static bool refuse(Program *program, Span span, const char *lack) {
    if (lack) REFUSE_FOREIGN(program, span, "±C has no %s", lack);
    return lack != NULL;
}

bool foreign_refuse_word(Program *program, const Name *name, Span span) {
    return refuse(program, span, lack_named(name));
}

void foreign_refuse_type(Program *program, const Name *name, Span span) {
    if (foreign_refuse_word(program, name, span)) return;
    REFUSE_FOREIGN(program, span, "±C has no type '%s'; its types are int, long, char and void",
                   name->text);
}

void foreign_refuse_callee(Program *program, const Node *callee) {
    const char *lack = "calls of an expression; put the function in a variable f, then write f(…)";
    if (callee->kind == NODE_VAR && lack_named(callee->name))
        lack = NO_CASTS;
    else if (callee->kind == NODE_VAR || (callee->op == M_DEREF && callee->operand->name))
        lack = "calls of an expression; if f holds a function, write f(…)";
    refuse(program, callee->span, lack);
}

static bool is_declared(const Token *first, const Name *name) {
    for (const Token *token = first; token->kind != TOKEN_END; token++)
        if (token->spelling == name && token_looks_declared(first, token)) return true;
    return false;
}

/* The error shows a few tokens after the word at most, as in `(struct node *) p`. */
static bool explain_word(Program *program, const Token *first, const Token *found) {
    enum { REACH = 6 };
    const Token *token = found;
    while (found - token < REACH && !token_starts_statement(first, token)) token--;
    for (; token <= found; token++)
        if (token->kind == TOKEN_NAME && lack_named(token->spelling) &&
            !is_declared(first, token->spelling))
            return foreign_refuse_word(program, token->spelling, token->span);
    return false;
}

static bool is_cast(const Token *first, const Token *found) {
    if (found->kind == TOKEN_RPAREN) /* (Node *) */
        return token_kind_before(first, found, 1) == TOKEN_STAR &&
               token_kind_before(first, found, 2) == TOKEN_NAME &&
               token_kind_before(first, found, 3) == TOKEN_LPAREN &&
               token_kind_before(first, found, 4) != TOKEN_NAME && found[1].kind == TOKEN_NAME;
    if (!token_is_specifier(found) || token_kind_before(first, found, 1) != TOKEN_LPAREN)
        return false;
    const Token *end = found;
    while (token_is_specifier(end) || end->kind == TOKEN_STAR) end++;
    return end->kind == TOKEN_RPAREN && token_kind_before(first, found, 2) != TOKEN_NAME;
}

static bool is_inside_va_arg(const Token *first, const Token *found) {
    return found - first >= 4 && token_is_word(found - 4, "va_arg") && token_is_specifier(found);
}

/* `main() {`, where the head holds no parentheses of its own. */
static bool is_function_without_type(const Token *first, const Token *found) {
    if (found->kind != TOKEN_NAME || found[1].kind != TOKEN_LPAREN) return false;
    const Token *end = found;
    while (end->kind != TOKEN_RPAREN && end->kind != TOKEN_END) end++;
    return token_starts_statement(first, found) && end->kind == TOKEN_RPAREN &&
           end[1].kind == TOKEN_LBRACE;
}

static const char *lacking_form(const Token *first, const Token *found) {
    TokenKind before = token_kind_before(first, found, 1);
    if (found->kind == TOKEN_ARROW) return "`->` or structures; " USE_WORDS;
    if (found->kind == TOKEN_DOT) return "`.` or structures; " USE_WORDS;
    if (found->kind == TOKEN_LBRACE && before == TOKEN_ASSIGN)
        return "initialiser lists; malloc the words, then assign each";
    if (found->kind == TOKEN_COLON && before == TOKEN_NAME &&
        token_starts_statement(first, found - 1))
        return "labels or `goto`; use a loop with `break` or `continue`, or `throw`";
    if (found->kind == TOKEN_LPAREN && found[1].kind == TOKEN_STAR && before != TOKEN_END &&
        (token_is_specifier(found - 1) || before == TOKEN_STAR || before == TOKEN_COMMA))
        return "declarators like (*f)(); any variable can hold a function, so write `int f`";
    if (is_cast(first, found)) return NO_CASTS;
    if (is_inside_va_arg(first, found)) return "type in va_arg; write va_arg(ap)";
    if (is_function_without_type(first, found))
        return "functions without a type; write `int` before the name";
    return NULL;
}

bool foreign_explain(Program *program, const Token *first, const Token *found) {
    return explain_word(program, first, found) ||
           refuse(program, found->span, lacking_form(first, found));
}
