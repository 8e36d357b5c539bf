/* Refusing a feature, and finding those that show in the tokens. */
#include "parser/dialect.h"

#include "parser/token_classes.h"

enum {
    NONE = 0,
    PMC = 1 << PMC_DIALECT_PMC,
    CMM = 1 << PMC_DIALECT_CMM,
    CMM_EXC = 1 << PMC_DIALECT_CMM_EXC,
};

#define FEATURE_ROW(feature, dialects, what, advice) {dialects, what, advice},
static const struct {
    unsigned dialects;
    const char *what, *advice;
} features[] = {FEATURES(FEATURE_ROW)};

static bool has(PmcDialect dialect, Feature feature) {
    return dialect == PMC_DIALECT_ANY || features[feature].dialects & 1U << dialect;
}

static void refuse(Program *program, Feature feature, Span span, const char *what) {
    const char *advice = features[feature].advice;
    if (!advice)
        advice =
            has(PMC_DIALECT_CMM_EXC, feature) ? "it is ±C, or the cmm-exc dialect" : "it is ±C";
    diagnostics_error(&program->diagnostics, span, "%s has no %s; %s",
                      dialect_is_cmm(program->dialect) ? "C--" : "the pmc dialect", what, advice);
}

const char *dialect_name(PmcDialect dialect) {
    static const char *const NAMES[] = {"any", "pmc", "cmm", "cmm-exc"};
    return NAMES[dialect];
}

void dialect_use(Program *program, Feature feature, Span span) {
    if (!has(program->dialect, feature)) refuse(program, feature, span, features[feature].what);
}

void dialect_use_word(Program *program, Feature feature, Span span, const char *word) {
    if (!has(program->dialect, feature))
        refuse(program, feature, span, arena_printf(&program->arena, "`%s`", word));
}

static bool has_hex_escape(const Name *literal) {
    for (uint32_t i = 0; i < literal->length; i++)
        if (literal->text[i] == '\\' && literal->text[++i] == 'x') return true;
    return false;
}

static void check_type(Program *program, const Token *first, const Token *word) {
    if (word > first && token_is_type(word - 1)) return;
    if (token_is_type(word + 1))
        dialect_use(program, FEATURE_LONG_TYPE, span_join(word->span, word[1].span));
    else if (word->kind == TOKEN_VOID && word[1].kind == TOKEN_RPAREN)
        dialect_use(program, FEATURE_VOID_PARAMETERS, word->span);
    else if (word->kind == TOKEN_VOID || word->kind == TOKEN_LONG)
        dialect_use_word(program, FEATURE_PMC_TOKEN, word->span, word->spelling->text);
    else if (word->kind == TOKEN_CHAR && word[1].kind != TOKEN_STAR)
        dialect_use(program, FEATURE_BARE_CHAR, word->span);
}

static void check_token(Program *program, const Token *token) {
    Feature feature;
    // clang-format off
    switch (token->kind) {
    case TOKEN_PLUS_ASSIGN: case TOKEN_MINUS_ASSIGN: case TOKEN_STAR_ASSIGN:
    case TOKEN_SLASH_ASSIGN: case TOKEN_PERCENT_ASSIGN: case TOKEN_SHL_ASSIGN:
    case TOKEN_SHR_ASSIGN: case TOKEN_AMPERSAND_ASSIGN: case TOKEN_BAR_ASSIGN:
    case TOKEN_CARET_ASSIGN: case TOKEN_SHL: case TOKEN_SHR: case TOKEN_AMPERSAND: case TOKEN_BAR:
    case TOKEN_CARET: case TOKEN_ELLIPSIS: case TOKEN_DO: case TOKEN_SWITCH: case TOKEN_BREAK:
    case TOKEN_CONTINUE:
        feature = FEATURE_PMC_TOKEN;
        break;
    case TOKEN_CONST: case TOKEN_STATIC: feature = FEATURE_ANY_TOKEN; break;
    case TOKEN_THROW: case TOKEN_TRY: feature = FEATURE_EXCEPTION_TOKEN; break;
    default: return;
    }
    // clang-format on
    dialect_use_word(program, feature, token->span, token->spelling->text);
}

void dialect_check_tokens(Program *program, Tokens tokens) {
    if (program->dialect == PMC_DIALECT_ANY) return;
    for (const Token *token = tokens.at; token->kind != TOKEN_END; token++) {
        bool is_quoted = token->kind == TOKEN_STRING || token->kind == TOKEN_CHARACTER;
        if (is_quoted && has_hex_escape(token->spelling))
            dialect_use(program, FEATURE_HEX_ESCAPE, token->span);
        else if (token_is_type(token))
            check_type(program, tokens.at, token);
        else
            check_token(program, token);
    }
}
