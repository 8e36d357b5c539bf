/* Saying what is wrong where the grammar gave up, and how While says what was meant. */
#include <string.h>

#include "languages/while/parser/parser.h"
#include "support/expectation.h"

const char WHILE_ONLY_TEST[] =
    "While's only test is `e > 0`, in an `if` or a `while`; for a > 5 write `a + -5 > 0`, and for "
    "a > b count both down in a loop";
static const char NO_SUBTRACTION[] =
    "While has no subtraction; for a - 1 write `a + -1`, and for a - b add -1 to a in a loop that "
    "counts b down";
static const char ONLY_ADDITION[] =
    "While's only operator is `+`; multiply or divide by adding in a loop";
static const char ONE_KIND_OF_COMMENT[] = "a comment in While is written (* like this *)";

typedef struct {
    const Parser *parser;
    const Token *found;
    bool expects[TOKEN_KIND_COUNT];
} Mistake;

static bool is(const Token *token, const char *spelling) {
    return token_length(token) == strlen(spelling) &&
           memcmp(token->chars, spelling, strlen(spelling)) == 0;
}

static TokenKind kind_before(const Mistake *mistake, const Token *token) {
    return token > mistake->parser->tokens ? token[-1].kind : TOKEN_END;
}

/* The nearest ( or { before a token that is still open there, or NULL. */
static const Token *unclosed_before(const Mistake *mistake, const Token *token) {
    for (size_t depth = 1; token > mistake->parser->tokens;) {
        TokenKind kind = (--token)->kind;
        depth += kind == TOKEN_RPAREN || kind == TOKEN_RBRACE;
        if ((kind == TOKEN_LPAREN || kind == TOKEN_LBRACE) && --depth == 0) return token;
    }
    return NULL;
}

static bool opens_test(const Mistake *mistake, const Token *open) {
    return open &&
           (kind_before(mistake, open) == TOKEN_IF || kind_before(mistake, open) == TOKEN_WHILE);
}

static bool follows_operand(const Mistake *mistake, const Token *token) {
    TokenKind before = kind_before(mistake, token);
    if (before == TOKEN_RPAREN) return !opens_test(mistake, unclosed_before(mistake, token - 1));
    return before == TOKEN_NAME || before == TOKEN_NUMBER || before == TOKEN_ALLOC;
}

/* After a first arm, `- 1` passes for the start of the second, so the error comes a little late. */
static const Token *subtraction(const Mistake *mistake) {
    const Token *token = mistake->found;
    if (token->kind != TOKEN_MINUS && kind_before(mistake, token) == TOKEN_NUMBER) token--;
    if (token->kind != TOKEN_MINUS && kind_before(mistake, token) == TOKEN_MINUS) token--;
    return token->kind == TOKEN_MINUS && follows_operand(mistake, token) ? token : NULL;
}

static const char *foreign_advice(const Mistake *mistake) {
    const Token *found = mistake->found;
    if (is(found, "//") || is(found, "/*")) return ONE_KIND_OF_COMMENT;
    if (is(found, "*)")) return "this closes no comment";
    if (is(found, "*") || is(found, "/") || is(found, "%")) return ONLY_ADDITION;
    if (is(found, ","))
        return "a function has one parameter; for two, write λx. return λy. … and call f(a)(b)";
    if (is(found, "->")) return "a function is written `λx. body`, and a field `o.f`";
    if (is(found, "+=")) return "While has no `+=`; write `x := x + e`";
    if (!is(found, "=")) return WHILE_ONLY_TEST;
    return mistake->expects[TOKEN_ASSIGN]
               ? "While assigns with `:=`, as in `a := b`"
               : "While has no `=`; it assigns with `:=`, and its only test is `e > 0`";
}

/* Is there a statement where the parenthesis of an argument needs an expression? */
static const Token *swallowed_arm(const Mistake *mistake) {
    TokenKind found = mistake->found->kind;
    bool is_of_statement = found == TOKEN_ASSIGN || found == TOKEN_SKIP || found == TOKEN_IF ||
                           found == TOKEN_WHILE || found == TOKEN_RETURN || found == TOKEN_DELETE ||
                           found == TOKEN_LBRACE;
    const Token *open = unclosed_before(mistake, mistake->found);
    if (!mistake->parser->first_arms || !is_of_statement || !open) return NULL;
    while (kind_before(mistake, open) == TOKEN_LPAREN) open--;
    return open->kind == TOKEN_LPAREN && follows_operand(mistake, open) ? open : NULL;
}

/* NULL if the mistake is of no known kind. It may move the place of the error. */
static const char *advice(const Mistake *mistake, const Token **place) {
    const Token *found = mistake->found;
    TokenKind before = kind_before(mistake, found);
    if (found->kind == TOKEN_FOREIGN) return foreign_advice(mistake);
    if (found->kind == TOKEN_GREATER || before == TOKEN_GREATER) return WHILE_ONLY_TEST;
    if (found->kind == TOKEN_RPAREN && mistake->expects[TOKEN_GREATER]) return WHILE_ONLY_TEST;
    if ((*place = subtraction(mistake))) return NO_SUBTRACTION;
    if ((*place = swallowed_arm(mistake)))
        return "this `(` begins an argument, and not the second arm of the `if`; put the first arm "
               "in parentheses, or write `else` before the second";
    *place = found;
    if (before == TOKEN_MINUS) return "only a number can follow `-`, as in `n + -1`";
    if (found->kind == TOKEN_LAMBDA && (before == TOKEN_PLUS || before == TOKEN_IN))
        return "as an operand, a λ needs parentheses";
    if ((found->kind == TOKEN_IN && before == TOKEN_NAME && !mistake->expects[TOKEN_IN]) ||
        (found->kind == TOKEN_PLUS && mistake->expects[TOKEN_DOT] &&
         !mistake->expects[TOKEN_ASSIGN]))
        return "as an operand, `f in e` needs parentheses";
    if (mistake->expects[TOKEN_ASSIGN] && before == TOKEN_RPAREN)
        return "an expression is no statement; to call a function, assign its result: `r := f(x)`";
    return NULL;
}

static const char *expectation(const Mistake *mistake) {
    const bool *expects = mistake->expects;
    if (expects[TOKEN_ELSE]) return "the second arm of the `if`, which may be `else skip`,";
    if (expects[TOKEN_SKIP]) return "a statement";
    if (expects[TOKEN_ALLOC]) return "an expression";
    if (expects[TOKEN_NAME]) return "a name";
    if (expects[TOKEN_ASSIGN]) return "':='";
    if (expects[TOKEN_GREATER]) return "'> 0'";
    bool goes_on = expects[TOKEN_SEMICOLON] && mistake->found->kind != TOKEN_END;
    if (expects[TOKEN_RPAREN]) return goes_on ? "';' or ')'" : "')'";
    if (expects[TOKEN_RBRACE]) return goes_on ? "';' or '}'" : "'}'";
    if (expects[TOKEN_SEMICOLON]) return "';'";
    return expects[TOKEN_DOT] ? "'.'" : "'('";
}

static void report_expectation(const Mistake *mistake, Diagnostics *diagnostics) {
    const Token *found = mistake->found, *open = unclosed_before(mistake, found);
    expectation_report(diagnostics, expectation(mistake), found->span,
                       found > mistake->parser->tokens ? found[-1].span : (Span){0},
                       open ? open->span : (Span){0});
}

void while_report_syntax_error(const Parser *parser) {
    Mistake mistake = {parser, .found = parser->unexpected};
    while_expected(parser, mistake.expects);
    Diagnostics *diagnostics = &parser->program->base.diagnostics;
    const Token *place = mistake.found;
    const char *words = advice(&mistake, &place);
    if (words)
        diagnostics_error(diagnostics, place->span, "%s", words);
    else
        report_expectation(&mistake, diagnostics);
}
