#include "lexer/preprocessor/substitution.h"

#include <string.h>

#include "lexer/patterns.h"
#include "lexer/preprocessor/budget.h"

/* To bound their memory: past so many Expansions a diagnostic shows only the innermost macro,
 * and past twice as many it may show none. */
enum { MAX_NESTED_EXPANSIONS = 500000 };

typedef struct {
    Preprocessor *pp;
    Use *use;
    Replacement result;
    bool can_paste; /* false after an empty argument, which the standard calls a placemarker */
} Substitution;

/* The Expansion of the body's first part, which those of the others follow; or 0 for none.
 * Uses that are alike share them. */
static uint32_t trace(Preprocessor *pp, Macro *macro, uint32_t outer) {
    uint32_t count = pp->sources->expansions.count;
    if (count > MAX_NESTED_EXPANSIONS) outer = 0;
    Trail *trail = outer ? &macro->latest_trail : &macro->direct_trail;
    if (trail->first && trail->outer == outer) return trail->first;
    if (count > 2 * MAX_NESTED_EXPANSIONS) return 0;
    *trail = (Trail){count + 1, outer};
    for (uint32_t i = 0; i < macro->body.count; i++) {
        Expansion expansion = {macro->name.spelling->text, macro->body.at[i].lexeme.span};
        expansion.definition.expansion = outer;
        sources_add_expansion(pp->sources, expansion);
    }
    return trail->first;
}

/* A new lexeme; its kind is TOKEN_END if the text is not exactly one token. */
static Lexeme scan_whole(Preprocessor *pp, const char *text, size_t length, Span span) {
    budget_spend(pp, 1 + length / BYTES_A_STEP);
    Match match = patterns_match(text, length);
    return (Lexeme){.kind = (uint8_t)(match.length == length ? match.token : TOKEN_END),
                    .spelling = names_intern(pp->names, text, length),
                    .span = span};
}

static void put_escaped(Text *text, const Name *spelling) {
    for (uint32_t i = 0; i < spelling->length; i++) {
        if (spelling->text[i] == '"' || spelling->text[i] == '\\') text_put_char(text, '\\');
        text_put_char(text, spelling->text[i]);
    }
}

static Lexeme quote(Preprocessor *pp, Lexemes argument, Span span) {
    Text text = text_new(&pp->transient);
    text_put_char(&text, '"');
    for (uint32_t i = 0; i < argument.count; i++) {
        Lexeme lexeme = argument.at[i];
        if (lexeme.follows_space) text_put_char(&text, ' ');
        if (lexeme_is(lexeme, "\\")) /* a backslash outside a literal stays single */
            text_put_char(&text, '\\');
        else
            put_escaped(&text, lexeme.spelling);
    }
    text_put_char(&text, '"');
    Lexeme string = scan_whole(pp, text.chars, text.length, span);
    if (string.kind == TOKEN_STRING) return string;
    diagnostics_error(pp->diagnostics, span, "'#' makes no valid string of this argument");
    return scan_whole(pp, "\"\"", 2, span);
}

/* Joins `right` to the last lexeme of the result. Gives false if they make no token. */
static bool paste(Substitution *substitution, Lexeme right, Span span) {
    Preprocessor *pp = substitution->pp;
    Lexemes *lexemes = &substitution->result.lexemes;
    Lexeme *left = &lexemes->at[lexemes->count - 1];
    Text text = text_new(&pp->transient);
    text_append(&text, left->spelling->text, left->spelling->length);
    text_append(&text, right.spelling->text, right.spelling->length);
    Lexeme joined = scan_whole(pp, text.chars, text.length, span);
    if (joined.kind == TOKEN_END) {
        diagnostics_error(pp->diagnostics, span,
                          "'##' cannot make one token of '%.40s' and '%.40s'", left->spelling->text,
                          right.spelling->text);
        return false;
    }
    joined.follows_space = left->follows_space;
    *left = joined;
    return true;
}

static void append(Substitution *substitution, const Lexeme *lexemes, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        Lexeme lexeme = lexemes[i];
        lexeme.follows_space |= substitution->result.ends_with_space;
        substitution->result.ends_with_space = false;
        budget_push(substitution->pp, &substitution->result.lexemes, lexeme);
    }
}

/* Adds what a part stands for. */
static void put(Substitution *substitution, const Part *part, const Lexeme *lexemes, uint32_t count,
                Span span) {
    if (!part->is_pasted) {
        substitution->result.ends_with_space |= part->lexeme.follows_space;
        substitution->can_paste = false;
    }
    if (count == 0) return;
    if (substitution->can_paste && paste(substitution, *lexemes, span))
        append(substitution, lexemes + 1, count - 1);
    else
        append(substitution, lexemes, count);
    substitution->can_paste = true;
}

/* In GNU's `, ## __VA_ARGS__` nothing is pasted, but the comma goes if no argument was given. */
static void spare_comma(Substitution *substitution, const Part *part) {
    const Use *use = substitution->use;
    Lexemes *lexemes = &substitution->result.lexemes;
    bool is_rest = use->macro->is_variadic && part->parameter == use->macro->parameters.count;
    if (!is_rest || !part->is_pasted || !substitution->can_paste ||
        lexemes->at[lexemes->count - 1].kind != TOKEN_COMMA)
        return;
    if (part->parameter > use->arguments.count)
        lexemes->count--;
    else
        substitution->result.ends_with_space = use->arguments.at[part->parameter - 1].follows_space;
    substitution->can_paste = false;
}

static void put_argument(Substitution *substitution, const Part *part, bool is_as_written,
                         Span span) {
    Preprocessor *pp = substitution->pp;
    Use *use = substitution->use;
    Argument absent = {0};
    Argument *argument =
        part->parameter > use->arguments.count ? &absent : &use->arguments.at[part->parameter - 1];
    if (part->is_quoted) {
        Lexeme string = quote(pp, argument->written, span);
        put(substitution, part, &string, 1, span);
    } else if (is_as_written) {
        spare_comma(substitution, part);
        put(substitution, part, argument->written.at, argument->written.count, span);
    } else {
        if (!argument->is_expanded)
            argument->expanded = expansion_of_argument(pp, argument->written);
        argument->is_expanded = true;
        Lexemes lexemes = argument->expanded.lexemes;
        put(substitution, part, lexemes.at, lexemes.count, span);
        substitution->result.ends_with_space |= argument->expanded.ends_with_space;
    }
}

static void put_body(Substitution *substitution) {
    Macro *macro = substitution->use->macro;
    Span span = substitution->use->span;
    bool is_predefined = !span_is_known(macro->name.span);
    uint32_t first = is_predefined ? 0 : trace(substitution->pp, macro, span.expansion);
    for (uint32_t i = 0; i < macro->body.count; i++) {
        if (first) span.expansion = first + i;
        const Part *part = &macro->body.at[i];
        if (part->parameter) {
            bool precedes_paste = i + 1 < macro->body.count && part[1].is_pasted;
            budget_spend(substitution->pp, 1);
            put_argument(substitution, part, part->is_pasted || precedes_paste, span);
        } else {
            Lexeme lexeme = {part->lexeme.spelling, span, .kind = part->lexeme.kind};
            put(substitution, part, &lexeme, 1, span);
        }
    }
}

Replacement substitution_make(Preprocessor *pp, Use *use) {
    Substitution substitution = {.pp = pp, .use = use};
    if (use->macro->compute) {
        const char *text = use->macro->compute(pp, use->span);
        Lexeme lexeme = scan_whole(pp, text, strlen(text), use->span);
        append(&substitution, &lexeme, 1);
    } else {
        put_body(&substitution);
    }
    return substitution.result;
}
