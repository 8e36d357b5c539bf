#include "lexer/strays.h"

#include "support/lookalikes.h"
#include "support/utf8.h"

static void report_character(Lexeme stray, Diagnostics *diagnostics) {
    const char *text = stray.spelling->text;
    uint32_t code_point;
    if (!utf8_decode(text, stray.spelling->length, &code_point))
        diagnostics_error(diagnostics, stray.span,
                          "stray byte 0x%02X; outside comments and literals, ±C is ASCII",
                          (uint8_t)*text);
    else if (utf8_is_control(code_point))
        diagnostics_error(diagnostics, stray.span, "stray control character U+%04X; delete it",
                          code_point);
    else if (code_point >= 0x80)
        diagnostics_error(diagnostics, stray.span,
                          "stray '%s' (U+%04X); outside comments and literals, ±C is ASCII", text,
                          code_point);
    else
        diagnostics_error(diagnostics, stray.span, "stray '%s' in the program", text);
}

static const char *literal_fault(char first) {
    switch (first) {
    case '"': return "this string is not closed on its line; end it with \"";
    case '\'': return "this character constant is not closed on its line; end it with '";
    case 'L':
    case 'u':
    case 'U': return "±C has no wide or Unicode literals; drop the prefix";
    default: return NULL;
    }
}

static void report_lookalike(Lexeme stray, const Lookalike *lookalike, Diagnostics *diagnostics) {
    Arena arena = {.on_exhausted = diagnostics->sources->arena->on_exhausted};
    diagnostics_error(diagnostics, stray.span, "%s", lookalike_explain(&arena, lookalike));
    arena_free(&arena);
}

void stray_report(Lexeme stray, Diagnostics *diagnostics) {
    const Lookalike *lookalike = lookalike_at(stray.spelling->text, stray.spelling->length);
    char first = *stray.spelling->text;
    const char *fault = literal_fault(first);
    diagnostics->is_malformed |= lookalike || first == '"' || first == '\'' || first == '@';
    if (lookalike)
        report_lookalike(stray, lookalike, diagnostics);
    else if (fault)
        diagnostics_error(diagnostics, stray.span, "%s", fault);
    else
        report_character(stray, diagnostics);
}

bool stray_is_wrong_quote(Lexeme stray) {
    const Lookalike *lookalike = lookalike_at(stray.spelling->text, stray.spelling->length);
    return lookalike && (*lookalike->replacement == '"' || *lookalike->replacement == '\'');
}
