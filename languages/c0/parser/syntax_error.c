/* Saying what is wrong where the grammar gave up, and finding where to go on. */
#include "languages/c0/parser/parser.h"
#include "support/expectation.h"

typedef struct {
    const Token *first, *found;
    TokenKind before; /* the kind of the token before that one */
    bool expects[TOKEN_KIND_COUNT];
} Mistake;

static int nesting(TokenKind kind) {
    return (kind == TOKEN_LPAREN || kind == TOKEN_LBRACE || kind == TOKEN_LBRACKET) -
           (kind == TOKEN_RPAREN || kind == TOKEN_RBRACE || kind == TOKEN_RBRACKET);
}

/* The nearest bracket that is still open, or NULL. */
static const Token *unclosed(const Mistake *mistake) {
    int depth = 0;
    for (const Token *token = mistake->found; token > mistake->first;)
        if ((depth += nesting((--token)->kind)) > 0) return token;
    return NULL;
}

/* NULL if the mistake is of no known kind. */
static const char *advice(const Mistake *mistake) {
    const bool *expects = mistake->expects;
    TokenKind found = mistake->found->kind, before = mistake->before;
    bool starts_type = found == TOKEN_INT || found == TOKEN_BOOL || found == TOKEN_TYPE_NAME;
    bool is_at_top = !unclosed(mistake);
    if (found == TOKEN_RESERVED)
        return "this word is reserved: L1 to L4 have no break, continue, char or string";
    if (found == TOKEN_SEMICOLON && expects[TOKEN_WHILE])
        return "C0 has no empty statement; write {} for one";
    if (found == TOKEN_POSTFIX)
        return "++ and -- are single tokens, and only end a statement such as `x++;`";
    if ((found == TOKEN_ASSIGN || found == TOKEN_SEMICOLON) && is_at_top && expects[TOKEN_LPAREN] &&
        !expects[TOKEN_NUMBER] && !expects[TOKEN_DOT])
        return "C0 has no global variables";
    if ((found == TOKEN_ASSIGN || found == TOKEN_ASSIGN_OP) && expects[TOKEN_EQUALITY])
        return "an assignment is a statement, and cannot be part of an expression";
    if (found == TOKEN_BIT_AND && expects[TOKEN_NUMBER])
        return "C0 has no &x; only alloc and alloc_array give addresses";
    if (starts_type && before == TOKEN_LPAREN && expects[TOKEN_NUMBER])
        return "an expression cannot start with a type, and C0 has no casts";
    if (found == TOKEN_COMMA && expects[TOKEN_ASSIGN] && !expects[TOKEN_DOT])
        return "a declaration has one variable; write another for the next";
    if (found == TOKEN_RPAREN && before == TOKEN_VOID)
        return "a function with no parameters is written f(), not f(void)";
    if (found == TOKEN_NAME && expects[TOKEN_INT] && !expects[TOKEN_NAME])
        return "a type must come here, and no typedef so far has this name";
    if (found == TOKEN_NAME && before == TOKEN_NAME && expects[TOKEN_POSTFIX] &&
        mistake->found - 1 > mistake->first &&
        nesting(mistake->found[-2].kind) + (mistake->found[-2].kind == TOKEN_SEMICOLON) != 0)
        return "the name before this one is no type; no typedef so far defines it";
    return NULL;
}

static const char *expectation(const Mistake *mistake) {
    const bool *expects = mistake->expects;
    if (expects[TOKEN_WHILE] && mistake->found->kind == TOKEN_END && expects[TOKEN_RBRACE])
        return "'}'";
    if (expects[TOKEN_WHILE]) return "a statement";
    if (expects[TOKEN_NUMBER]) return "an expression";
    if (expects[TOKEN_TYPEDEF]) return "a function, a typedef or a struct";
    if (expects[TOKEN_INT]) return "a type";
    if (expects[TOKEN_NAME]) return "a name";
    if (expects[TOKEN_COLON]) return "':'";
    if (expects[TOKEN_RPAREN]) return expects[TOKEN_COMMA] ? "',' or ')'" : "')'";
    if (expects[TOKEN_RBRACKET]) return "']'";
    if (expects[TOKEN_SEMICOLON]) return expects[TOKEN_LBRACE] ? "';' or '{'" : "';'";
    return expects[TOKEN_COMMA] ? "','" : "'('";
}

/* Past the `;` or `}` that ends the faulty declaration. */
static const Token *next_declaration(const Mistake *mistake) {
    int depth = 0;
    const Token *token = mistake->first;
    for (; token->kind != TOKEN_END; token++) {
        depth += (token->kind == TOKEN_LBRACE) - (token->kind == TOKEN_RBRACE);
        bool ends = token->kind == TOKEN_SEMICOLON ||
                    (token->kind == TOKEN_RBRACE && token[1].kind != TOKEN_SEMICOLON);
        if (token >= mistake->found && depth <= 0 && ends) return token + 1;
    }
    return token;
}

const Token *c0_report_syntax_error(const Parser *parser) {
    const Token *found = parser->unexpected;
    bool is_first = found == parser->tokens;
    Mistake mistake = {parser->tokens, found, .before = is_first ? TOKEN_END : found[-1].kind};
    c0_expected(parser, mistake.expects);
    Diagnostics *diagnostics = &parser->program->base.diagnostics;
    const char *words = advice(&mistake);
    const Token *open = unclosed(&mistake);
    if (words)
        diagnostics_error(diagnostics, found->span, "%s", words);
    else
        expectation_report(diagnostics, expectation(&mistake), found->span,
                           is_first ? (Span){0} : found[-1].span, open ? open->span : (Span){0});
    return next_declaration(&mistake);
}
