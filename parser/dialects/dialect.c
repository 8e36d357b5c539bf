/* Refusing a construct, and finding those that show in the tokens. */
#include "parser/dialects/dialect.h"

#include <string.h>

#include "parser/grammar/token_classes.h"

enum {
    NONE = 0,
    PMC = 1 << PMC_DIALECT_PMC,
    CMM = 1 << PMC_DIALECT_CMM,
    CMM_EXC = 1 << PMC_DIALECT_CMM_EXC,
};

#define CONSTRUCT_ROW(construct, dialects, what, advice) {dialects, what, advice},
static const struct {
    unsigned dialects;
    const char *what, *advice;
} constructs[] = {CONSTRUCTS(CONSTRUCT_ROW)};

static bool has(PmcDialect dialect, Construct construct) {
    return dialect == PMC_DIALECT_ANY || constructs[construct].dialects & 1U << dialect;
}

static void refuse(Program *program, Construct construct, Span span, const char *what) {
    const char *advice = constructs[construct].advice;
    if (!advice)
        advice =
            has(PMC_DIALECT_CMM_EXC, construct) ? "it is ±C, or the cmm-exc dialect" : "it is ±C";
    diagnostics_error(&program->base.diagnostics, span, "%s has no %s; %s",
                      dialect_is_cmm(program->dialect) ? "C--" : "the pmc dialect", what, advice);
}

const char *const DIALECT_NAMES[] = {"any", "pmc", "cmm", "cmm-exc", NULL};

const char *dialect_name(PmcDialect dialect) { return DIALECT_NAMES[dialect]; }

bool dialect_with_name(const char *name, PmcDialect *dialect) {
    for (*dialect = PMC_DIALECT_ANY; *dialect <= PMC_DIALECT_CMM_EXC; ++*dialect)
        if (strcmp(name, dialect_name(*dialect)) == 0) return true;
    return false;
}

void dialect_use(Program *program, Construct construct, Span span) {
    if (!has(program->dialect, construct))
        refuse(program, construct, span, constructs[construct].what);
}

void dialect_use_word(Program *program, Construct construct, Span span, const char *word) {
    if (!has(program->dialect, construct))
        refuse(program, construct, span, arena_printf(&program->base.arena, "`%s`", word));
}

static bool has_hex_escape(const Name *literal) {
    for (uint32_t i = 0; i < literal->length; i++)
        if (literal->text[i] == '\\' && literal->text[++i] == 'x') return true;
    return false;
}

static void check_type(Program *program, const Token *first, const Token *word) {
    if (word > first && token_is_type(word - 1)) return;
    if (token_is_type(word + 1))
        dialect_use(program, CONSTRUCT_LONG_TYPE, span_join(word->span, word[1].span));
    else if (word->kind == TOKEN_VOID && word[1].kind == TOKEN_RPAREN)
        dialect_use(program, CONSTRUCT_VOID_PARAMETERS, word->span);
    else if (word->kind == TOKEN_VOID || word->kind == TOKEN_LONG)
        dialect_use_word(program, CONSTRUCT_PMC_TOKEN, word->span, word->spelling->text);
    else if (word->kind == TOKEN_CHAR && word[1].kind != TOKEN_STAR)
        dialect_use(program, CONSTRUCT_BARE_CHAR, word->span);
}

static void check_token(Program *program, const Token *token) {
    Construct construct;
    // clang-format off
    switch (token->kind) {
    case TOKEN_PLUS_ASSIGN: case TOKEN_MINUS_ASSIGN: case TOKEN_STAR_ASSIGN:
    case TOKEN_SLASH_ASSIGN: case TOKEN_PERCENT_ASSIGN: case TOKEN_SHL_ASSIGN:
    case TOKEN_SHR_ASSIGN: case TOKEN_AMPERSAND_ASSIGN: case TOKEN_BAR_ASSIGN:
    case TOKEN_CARET_ASSIGN: case TOKEN_SHL: case TOKEN_SHR: case TOKEN_AMPERSAND: case TOKEN_BAR:
    case TOKEN_CARET: case TOKEN_ELLIPSIS: case TOKEN_DO: case TOKEN_SWITCH: case TOKEN_BREAK:
    case TOKEN_CONTINUE:
        construct = CONSTRUCT_PMC_TOKEN;
        break;
    case TOKEN_CONST: case TOKEN_STATIC: construct = CONSTRUCT_ANY_TOKEN; break;
    case TOKEN_THROW: case TOKEN_TRY: construct = CONSTRUCT_EXCEPTION_TOKEN; break;
    default: return;
    }
    // clang-format on
    dialect_use_word(program, construct, token->span, token->spelling->text);
}

void dialect_check_tokens(Program *program, Tokens tokens) {
    if (program->dialect == PMC_DIALECT_ANY) return;
    for (const Token *token = tokens.at; token->kind != TOKEN_END; token++) {
        bool is_quoted = token->kind == TOKEN_STRING || token->kind == TOKEN_CHARACTER;
        if (is_quoted && has_hex_escape(token->spelling))
            dialect_use(program, CONSTRUCT_HEX_ESCAPE, token->span);
        else if (token_is_type(token))
            check_type(program, tokens.at, token);
        else
            check_token(program, token);
    }
}
