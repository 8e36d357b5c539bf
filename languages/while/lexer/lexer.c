#include "languages/while/lexer/lexer.h"

#include "languages/while/lexer/patterns.h"
#include "support/stray_character.h"

static void report_fault(Match match, Token token, Diagnostics *diagnostics) {
    if (match.kind == MATCH_STRAY) {
        stray_character_report(diagnostics, token.span, token.chars, match.length,
                               "outside comments, While is ASCII but for λ");
    } else if (match.kind == MATCH_UNCLOSED_COMMENT) {
        token.span.end = token.span.begin + 2;
        diagnostics_error(diagnostics, token.span,
                          "this comment is never closed; comments nest, so each (* needs its *)");
    } else if (match.token == TOKEN_NUMBER && match.length > MAX_DIGITS) {
        diagnostics_error(diagnostics, token.span,
                          "this number is too long to read; the limit is %d digits", MAX_DIGITS);
    }
}

Tokens while_scan(const Source *source, Diagnostics *diagnostics) {
    Tokens tokens = {0};
    for (uint32_t at = 0;;) {
        Match match = while_match(source->text + at, source->length - at);
        uint32_t end = at + (uint32_t)match.length;
        Token token = {match.token, {source->base + at, source->base + end, 0}, source->text + at};
        report_fault(match, token, diagnostics);
        at = end;
        if (match.kind != MATCH_TOKEN) continue;
        if (tokens.count == MAX_TOKENS && token.kind != TOKEN_END) {
            diagnostics_error(diagnostics, token.span,
                              "the program is too long; the limit is %d tokens", MAX_TOKENS);
            token.kind = TOKEN_END;
        }
        LIST_PUSH_LARGE(diagnostics->sources->arena, &tokens, token);
        if (token.kind == TOKEN_END) return tokens;
    }
}
