#include "parser/grammar/syntax_error.h"

#include "parser/grammar/foreign.h"
#include "parser/grammar/token_classes.h"
#include "parser/refuse.h"
#include "support/near_name.h"

typedef struct {
    Program *program;
    const Token *first, *found;
    TokenSet expected;
} Mistake;

static TokenKind kind_before(const Mistake *mistake, int distance) {
    return token_kind_before(mistake->first, mistake->found, distance);
}

/* Where a missing token belongs: just after the one before, which may be lines above. */
static Span gap(const Mistake *mistake) {
    if (mistake->found == mistake->first) return mistake->found->span;
    uint32_t end = mistake->found[-1].span.end;
    return (Span){end, end, 0};
}

static void expect(const Mistake *mistake, Span span, const char *what) {
    const Token *found = mistake->found;
    if (found->kind == TOKEN_END)
        REFUSE(mistake->program, gap(mistake), "expected %s at the end of the file", what);
    else if (found->kind == TOKEN_STRING || found->kind == TOKEN_CHARACTER)
        REFUSE(mistake->program, span, "expected %s before this literal", what);
    else
        REFUSE(mistake->program, span, "expected %s before '%s'", what, found->spelling->text);
}

/* The nearest bracket of this kind that is still open, or NULL. */
static const Token *unclosed(const Mistake *mistake, TokenKind open, TokenKind close) {
    size_t depth = 1;
    for (const Token *token = mistake->found; token > mistake->first;) {
        token--;
        if (token->kind == close) depth++;
        if (token->kind == open && --depth == 0) return token;
    }
    return NULL;
}

static void expect_closing(const Mistake *mistake, TokenKind open, TokenKind close,
                           const char *what) {
    const Token *token = unclosed(mistake, open, close);
    bool is_in_list =
        open == TOKEN_LPAREN && token_kind_before(mistake->first, token, 1) == TOKEN_NAME;
    bool is_operand = mistake->found->kind >= TOKEN_NAME && mistake->found->kind <= TOKEN_STRING;
    bool lacks_comma = is_in_list && (is_operand || token_is_specifier(mistake->found));
    expect(mistake, gap(mistake), lacks_comma ? "',' or ')'" : what);
    diagnostics_note(&mistake->program->base.diagnostics, token->span, "to close this '%s'",
                     token->spelling->text);
}

static const char *keyword_near(const Name *word) {
#define SPELLING(name, spelling) spelling,
    static const char *const keywords[] = {KEYWORDS(SPELLING)};
#undef SPELLING
    NearName near = near_name_start(word->text);
    for (size_t i = 0; i < COUNT_OF(keywords); i++) near_name_offer(&near, keywords[i]);
    return near.best;
}

static void expect_semicolon(const Mistake *mistake) {
    const Token *start = mistake->found - 1;
    while (!token_starts_statement(mistake->first, start)) start--;
    if (unclosed(mistake, TOKEN_LPAREN, TOKEN_RPAREN)) {
        REFUSE(mistake->program, gap(mistake), "expected ';' between the parts of this 'for'");
        return;
    }
    REFUSE(mistake->program, gap(mistake), "expected ';' after this %s",
           token_is_specifier(start) ? "declaration" : "statement");

    /* `whiel (x) {` reads as a call, up to the brace. */
    bool has_body = start->kind == TOKEN_NAME && mistake->found->kind == TOKEN_LBRACE;
    const char *keyword = has_body ? keyword_near(start->spelling) : NULL;
    if (keyword)
        diagnostics_note(&mistake->program->base.diagnostics, start->span, "did you mean '%s'?",
                         keyword);
}

/* `retrun 0;` or `Node next;`: a statement that starts with a name and cannot go on from it. */
static bool explain_first_word(const Mistake *mistake) {
    const Token *found = mistake->found;
    const Token *word = mistake->expected.has[TOKEN_NAME] || mistake->expected.has[TOKEN_INT] ||
                                found == mistake->first
                            ? found
                            : found - 1;
    if (word->kind != TOKEN_NAME || !token_starts_statement(mistake->first, word)) return false;
    if (!token_shares_line(&mistake->program->base.sources, word)) return false;

    const char *keyword = keyword_near(word->spelling);
    if (keyword && word[1].kind != TOKEN_ASSIGN)
        REFUSE(mistake->program, word->span, "unknown word '%s'; did you mean '%s'?",
               word->spelling->text, keyword);
    else if (word[1].kind == TOKEN_NAME || word[1].kind == TOKEN_STAR)
        foreign_refuse_type(mistake->program, word->spelling, word->span);
    else
        return false;
    return true;
}

/* What to say of a token that only belongs after or inside something else. */
static const char *stray_token_message(const Mistake *mistake) {
    const bool *expects = mistake->expected.has;
    if (!expects[TOKEN_INT] || !expects[TOKEN_SEMICOLON]) return NULL;
    switch (mistake->found->kind) {
    case TOKEN_ELSE:
        return "this 'else' follows no 'if'; is there a stray ';', or are braces missing?";
    case TOKEN_CATCH: return "this 'catch' follows no 'try', or comes after the 'finally'";
    case TOKEN_FINALLY: return "this 'finally' follows no 'try'";
    case TOKEN_CASE: return "a 'case' must stand directly inside the braces of a 'switch'";
    case TOKEN_DEFAULT: return "a 'default' must stand directly inside the braces of a 'switch'";
    case TOKEN_RBRACE: return expects[TOKEN_END] ? "this '}' closes nothing" : NULL;
    default: return NULL;
    }
}

/* A function's head inside a block is read as a prototype, up to its '{'. */
static bool is_nested_function(const Mistake *mistake) {
    if (mistake->found->kind != TOKEN_LBRACE || kind_before(mistake, 1) != TOKEN_RPAREN)
        return false;
    return mistake->expected.has[TOKEN_ASSIGN] && !mistake->expected.has[TOKEN_PLUS];
}

/* `int main(); {` is read as a prototype, and then a block at the top level. */
static bool is_body_after_semicolon(const Mistake *mistake) {
    return mistake->found->kind == TOKEN_LBRACE && mistake->expected.has[TOKEN_END] &&
           kind_before(mistake, 1) == TOKEN_SEMICOLON && kind_before(mistake, 2) == TOKEN_RPAREN;
}

/* `=<` and `=>` are read as an assignment, and then a comparison with nothing on its left. */
static bool is_reversed_comparison(const Mistake *mistake) {
    TokenKind found = mistake->found->kind;
    return (found == TOKEN_LT || found == TOKEN_GT) && kind_before(mistake, 1) == TOKEN_ASSIGN;
}

static bool explain_slip(const Mistake *mistake) {
    const Token *found = mistake->found;
    const bool *expects = mistake->expected.has;
    const char *stray = stray_token_message(mistake);
    if (stray)
        REFUSE(mistake->program, found->span, "%s", stray);
    else if (is_nested_function(mistake))
        REFUSE(mistake->program, found->span,
               "a function cannot be defined inside another; is a '}' missing above?");
    else if (is_body_after_semicolon(mistake))
        REFUSE(mistake->program, found[-1].span,
               "this ';' cuts the function off from its body; leave it out");
    else if (is_reversed_comparison(mistake))
        REFUSE(mistake->program, found[-1].span, "there is no '=%s'; did you mean '%s='?",
               found->spelling->text, found->spelling->text);
    else if (kind_before(mistake, 1) == TOKEN_THROW)
        REFUSE(mistake->program, found->span, "expected an exception's name, as in throw E(1);");
    else if (kind_before(mistake, 2) == TOKEN_CATCH)
        REFUSE(mistake->program, found->span,
               "expected an exception's name, as in catch (E x), or _ for any");
    else if (token_is_keyword(found) && expects[TOKEN_NAME] && !expects[TOKEN_NUMBER])
        REFUSE(mistake->program, found->span, "expected a name, but '%s' is a keyword",
               found->spelling->text);
    else
        return explain_first_word(mistake);
    return true;
}

/* After `return` or `f(`, an expression may come, or the end. The token found tells which. */
static bool lacks_expression(const Mistake *mistake) {
    const bool *expects = mistake->expected.has;
    if (!expects[TOKEN_NUMBER]) return false;
    if (!expects[TOKEN_SEMICOLON] && !expects[TOKEN_RPAREN]) return true;
    TokenKind found = mistake->found->kind;
    return found != TOKEN_SEMICOLON && found != TOKEN_RBRACE && found != TOKEN_END &&
           !token_is_keyword(mistake->found);
}

static void explain_expectation(const Mistake *mistake) {
    const bool *expects = mistake->expected.has;
    Span here = mistake->found->span;
    if (expects[TOKEN_RBRACE] && mistake->found->kind == TOKEN_END)
        expect_closing(mistake, TOKEN_LBRACE, TOKEN_RBRACE, "'}'");
    else if (expects[TOKEN_IF])
        expect(mistake, here, "a statement");
    else if (expects[TOKEN_END] && expects[TOKEN_INT])
        REFUSE(mistake->program, here,
               "expected a declaration or a function; statements go inside a function");
    else if (expects[TOKEN_CASE])
        expect(mistake, here, "'case' or 'default'");
    else if (kind_before(mistake, 2) == TOKEN_THROW)
        expect(mistake, gap(mistake), "';' or a value in parentheses");
    else if (lacks_expression(mistake))
        expect(mistake, here, "an expression");
    else if (expects[TOKEN_ELLIPSIS])
        expect(mistake, here, "the type of a parameter");
    else if (expects[TOKEN_LBRACE])
        expect(mistake, gap(mistake), expects[TOKEN_SEMICOLON] ? "'{' or ';'" : "'{'");
    else if (expects[TOKEN_SEMICOLON])
        expect_semicolon(mistake);
    else if (expects[TOKEN_RPAREN])
        expect_closing(mistake, TOKEN_LPAREN, TOKEN_RPAREN, "')'");
    else if (expects[TOKEN_RBRACKET])
        expect_closing(mistake, TOKEN_LBRACKET, TOKEN_RBRACKET, "']'");
    else if (expects[TOKEN_COLON])
        expect(mistake, gap(mistake), "':'");
    else if (expects[TOKEN_WHILE])
        expect(mistake, gap(mistake), "the 'while' of this 'do'");
    else
        expect(mistake, gap(mistake), expects[TOKEN_NAME] ? "a name" : "'('");
}

void syntax_error_report(const Parser *parser) {
    Mistake mistake = {parser->program, parser->tokens, parser->unexpected,
                       grammar_expected(parser)};
    if (foreign_explain(parser->program, mistake.first, mistake.found)) return;
    if (!explain_slip(&mistake)) explain_expectation(&mistake);
    /* The grammar of C-- lets a declaration declare nothing. */
    if (mistake.found->kind == TOKEN_SEMICOLON && mistake.expected.has[TOKEN_NAME] &&
        mistake.expected.has[TOKEN_STAR] && !mistake.expected.has[TOKEN_NUMBER])
        parser->program->is_invalid_everywhere = false;
}
