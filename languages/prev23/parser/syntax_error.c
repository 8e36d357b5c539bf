/* Saying what is wrong where the grammar gave up. */
#include <string.h>

#include "languages/prev23/parser/parser.h"
#include "support/expectation.h"

static bool is_relational(TokenKind kind) { return kind >= TOKEN_EQ && kind <= TOKEN_GE; }

/* For the slips of those who know C or Java. NULL if the mistake is of no known kind. */
static const char *advice(const Token *found, const Token *before, const bool *expects) {
    if (is_relational(found->kind) && expects[TOKEN_ADD] && !expects[TOKEN_NIL])
        return "comparisons do not chain; write a < b & b < c, or put one in parentheses";
    if (!before) return NULL;
    if (before->kind == TOKEN_SEMICOLON && found->kind == TOKEN_RBRACE)
        return "';' goes between statements, so none may come before '}'";
    if (before->kind == TOKEN_SEMICOLON && found->kind == TOKEN_ELSE)
        return "a ';' ends the 'if', so none may come before 'else'";
    if (before->kind == TOKEN_LBRACE && found->kind == TOKEN_RBRACE && expects[TOKEN_IF])
        return "a block has at least one statement; to do nothing, write none";
    if (before->kind == found->kind && (found->kind == TOKEN_AND || found->kind == TOKEN_OR))
        return "the logical operators are & and |, and they evaluate both sides";
    if (found->kind == TOKEN_ASSIGN && (expects[TOKEN_THEN] || expects[TOKEN_DO]))
        return "'=' assigns, and is a statement; to compare, write '=='";
    if (found->kind >= TOKEN_TYP && found->kind <= TOKEN_VAR && expects[TOKEN_IF])
        return "a declaration is no statement; write let var x : int; in …";
    if (before->kind == TOKEN_NAME && token_length(before) == strlen("return") &&
        !memcmp(before->chars, "return", strlen("return")))
        return "there is no 'return'; a function gives the value of its body's last statement";
    return NULL;
}

static const char *expectation(Arena *arena, const bool *expects) {
#define WORDS_FOR(name, words) words,
    static const char WORDS[][sizeof "a number"] = {"", TOKEN_KINDS(WORDS_FOR)};
    if (expects[TOKEN_IF]) return "a statement";
    if (expects[TOKEN_NIL]) return "an expression";
    if (expects[TOKEN_INT]) return "a type";
    /* After an operand, the ways to make it longer go without saying. */
    bool follows_operand = expects[TOKEN_DOT];
    LIST(const char *) choices = {0};
    for (int kind = TOKEN_NAME; kind < TOKEN_CARET; kind++) {
        bool goes_on = kind == TOKEN_DOT || kind == TOKEN_LBRACKET || kind == TOKEN_LPAREN ||
                       kind == TOKEN_ASSIGN || kind == TOKEN_ELSE;
        if (expects[kind] && !(follows_operand && goes_on)) LIST_PUSH(arena, &choices, WORDS[kind]);
    }
    Text text = text_new(arena);
    for (uint32_t i = 0; i < choices.count; i++)
        text_printf(&text, "%s%s",
                    i == 0                  ? ""
                    : i + 1 < choices.count ? ", "
                                            : " or ",
                    choices.at[i]);
    return text.chars;
}

void prev23_report_syntax_error(const Parser *parser) {
    PmcProgram *program = &parser->program->base;
    const Token *found = parser->unexpected, *before = found > parser->tokens ? found - 1 : NULL;
    bool expects[TOKEN_KIND_COUNT];
    prev23_expected(parser, expects);
    const char *words = advice(found, before, expects);
    if (words)
        diagnostics_error(&program->diagnostics, found->span, "%s", words);
    else
        expectation_report(&program->diagnostics, expectation(&program->arena, expects),
                           found->span, before ? before->span : (Span){0}, (Span){0});
}
