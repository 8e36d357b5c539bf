#include "lexer/strays.h"

#include "support/lookalikes.h"
#include "support/stray_character.h"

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

void stray_report(Lexeme stray, Diagnostics *diagnostics) {
    const Lookalike *lookalike = lookalike_at(stray.spelling->text, stray.spelling->length);
    char first = *stray.spelling->text;
    const char *fault = literal_fault(first);
    diagnostics->is_malformed |= lookalike || first == '"' || first == '\'' || first == '@';
    if (fault)
        diagnostics_error(diagnostics, stray.span, "%s", fault);
    else
        stray_character_report(diagnostics, stray.span, stray.spelling->text,
                               stray.spelling->length,
                               "outside comments and literals, ±C is ASCII");
}

bool stray_is_wrong_quote(Lexeme stray) {
    const Lookalike *lookalike = lookalike_at(stray.spelling->text, stray.spelling->length);
    return lookalike && (*lookalike->replacement == '"' || *lookalike->replacement == '\'');
}
