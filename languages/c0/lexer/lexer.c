#include "languages/c0/lexer/lexer.h"

#include <stdlib.h>

#include "languages/c0/lexer/patterns.h"
#include "support/stray_character.h"

/* strtoull gives its largest value for a number that is larger still. */
static uint32_t read_number(Lexer *lexer, Span span, const char *chars) {
    bool is_hex = chars[0] == '0' && (chars[1] == 'x' || chars[1] == 'X');
    unsigned long long number = strtoull(chars, NULL, is_hex ? 16 : 10);
    if (number > (is_hex ? UINT32_MAX : UINT32_C(1) << 31))
        diagnostics_error(lexer->diagnostics, span, "this number is too large; the limit is %s",
                          is_hex ? "0xFFFFFFFF" : "2147483648");
    return (uint32_t)number;
}

static Token token_of(Lexer *lexer, Match match, Span span, const char *chars) {
    Token token = {match.token, span, .op = match.op};
    if (token.kind == TOKEN_NUMBER) token.number = read_number(lexer, span, chars);
    if (token.kind == TOKEN_TRUTH) token.number = *chars == 't';
    if (token.kind != TOKEN_NAME) return token;
    token.name = names_intern(lexer->names, chars, match.length);
    while (lexer->is_type.count <= token.name->id)
        LIST_PUSH(lexer->names->arena, &lexer->is_type, false);
    if (lexer->is_type.at[token.name->id]) token.kind = TOKEN_TYPE_NAME;
    return token;
}

static void report_fault(Diagnostics *diagnostics, Match match, Span span, const char *chars) {
    if (match.kind == MATCH_UNCLOSED_COMMENT)
        diagnostics_error(diagnostics, (Span){span.begin, span.begin + 2, 0},
                          "this comment is never closed; comments nest, so each /* needs its */");
    else if (match.kind == MATCH_BAD_NUMBER)
        diagnostics_error(diagnostics, span,
                          "this is no number; write decimal with no leading 0, or 0x and "
                          "hexadecimal digits");
    else if (*chars == '"' || *chars == '\'')
        diagnostics_error(diagnostics, span, "L1 to L4 have no strings or characters");
    else if (*chars == '#')
        diagnostics_error(diagnostics, span,
                          "C0 has no preprocessor; a header is given by --header");
    else
        stray_character_report(diagnostics, span, chars, match.length,
                               "outside comments, C0 is ASCII");
}

/* A typedef stands only at the top level, and its name is the token before its `;`. So the lexer
 * can tell the names of types without the parser. */
Tokens c0_scan(Lexer *lexer, const Source *source) {
    Tokens tokens = {0};
    bool is_sound = true, is_in_typedef = false;
    for (uint32_t at = 0;;) {
        const char *chars = source->text + at;
        Match match = c0_match(chars, source->length - at);
        Span span = {source->base + at, source->base + at + (uint32_t)match.length, 0};
        at += (uint32_t)match.length;
        if (match.kind == MATCH_LAYOUT) continue;
        if (match.kind != MATCH_TOKEN) {
            report_fault(lexer->diagnostics, match, span, chars);
            is_sound = false;
            continue;
        }
        if (tokens.count == MAX_TOKENS && match.token != TOKEN_END) {
            diagnostics_error(lexer->diagnostics, span,
                              "the program is too long; the limit is %d tokens", MAX_TOKENS);
            return (Tokens){0};
        }
        if (is_in_typedef && match.token == TOKEN_SEMICOLON) {
            const Token *last = &tokens.at[tokens.count - 1];
            if (last->kind == TOKEN_NAME) lexer->is_type.at[last->name->id] = true;
            is_in_typedef = false;
        }
        is_in_typedef |= match.token == TOKEN_TYPEDEF;
        LIST_PUSH_LARGE(lexer->names->arena, &tokens, token_of(lexer, match, span, chars));
        if (match.token == TOKEN_END) return is_sound ? tokens : (Tokens){0};
    }
}
