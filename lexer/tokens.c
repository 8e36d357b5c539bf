#include "lexer/tokens.h"

#include "lexer/literals.h"
#include "lexer/preprocessor/budget.h"
#include "lexer/strays.h"

typedef struct {
    Preprocessor *pp;
    Text bytes;                 /* working space for literals */
    const char *misquoted_line; /* the last source line that had a quote of the wrong kind */
} Collector;

/* Between two curly quotes stands what was meant as text, so only the quotes are reported. */
static void report_stray(Collector *collector, Lexeme stray) {
    const char *line = sources_line(collector->pp->sources, stray.span.begin).line_text;
    if (line == collector->misquoted_line && !stray_is_wrong_quote(stray)) return;
    if (stray_is_wrong_quote(stray)) collector->misquoted_line = line;
    stray_report(stray, collector->pp->diagnostics);
}

static Token make_token(Collector *collector, Lexeme lexeme) {
    Diagnostics *diagnostics = collector->pp->diagnostics;
    Text *bytes = &collector->bytes;
    Token token = {.kind = lexeme.kind, .span = lexeme.span, .spelling = lexeme.spelling};
    switch (token.kind) {
    case TOKEN_NUMBER: token.value = literal_number(lexeme, diagnostics); break;
    case TOKEN_CHARACTER: token.value = literal_character(lexeme, bytes, diagnostics); break;
    case TOKEN_STRING:
        literal_string(lexeme, bytes, diagnostics);
        token.bytes = names_intern(collector->pp->names, bytes->chars, bytes->length);
        break;
    case TOKEN_OTHER: report_stray(collector, lexeme); break;
    default: break;
    }
    return token;
}

static void report_if_empty(Preprocessor *pp) {
    const Source *source = pp->files.at[0].scanner.source;
    if (!pp->options->is_snippet && strspn(source->text, " \t\n") == source->length)
        diagnostics_error(pp->diagnostics, (Span){source->base, source->base, 0},
                          "the file is empty; a program needs a function 'main'");
}

void tokens_collect(Preprocessor *pp, Tokens *tokens) {
    report_if_empty(pp);
    Collector collector = {.pp = pp, .bytes = text_new(&pp->arena)};
    for (;;) {
        Token token = make_token(&collector, preprocessor_next(pp));
        LIST_PUSH_LARGE(pp->sources->arena, tokens, token);
        if (token.kind == TOKEN_END) return;
        if (tokens->count > MAX_TOKENS)
            budget_refuse(pp, token.span, "this program is too long; the limit is %d tokens",
                          MAX_TOKENS);
    }
}
