#include "lexer/tokens.h"

#include "lexer/literals.h"
#include "lexer/preprocessor/budget.h"
#include "lexer/strays.h"

/* Tokens gather in blocks and are copied once. A list that doubles would leave all its earlier
 * sizes behind in the program's arena. */
enum { BLOCK_TOKENS = 64 };

typedef struct {
    Preprocessor *pp;
    Text bytes; /* working space for literals */
    LIST(Token *) blocks;
    uint32_t count;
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

static void add(Collector *collector, Token token) {
    Preprocessor *pp = collector->pp;
    if (collector->count > MAX_TOKENS)
        budget_refuse(pp, token.span, "this program is too long; the limit is %d tokens",
                      MAX_TOKENS);
    uint32_t at = collector->count++ % BLOCK_TOKENS;
    if (at == 0)
        LIST_PUSH(&pp->arena, &collector->blocks, ARENA_ARRAY(&pp->arena, Token, BLOCK_TOKENS));
    collector->blocks.at[collector->blocks.count - 1][at] = token;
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
    Token token;
    do {
        token = make_token(&collector, preprocessor_next(pp));
        add(&collector, token);
    } while (token.kind != TOKEN_END);

    tokens->at = ARENA_ARRAY(pp->sources->arena, Token, collector.count);
    tokens->count = tokens->capacity = collector.count;
    for (uint32_t i = 0; i < collector.count; i++)
        tokens->at[i] = collector.blocks.at[i / BLOCK_TOKENS][i % BLOCK_TOKENS];
}
