#include "support/stray_character.h"

#include "support/lookalikes.h"
#include "support/utf8.h"

void stray_character_report(Diagnostics *diagnostics, Span span, const char *chars, size_t length,
                            const char *alphabet) {
    const Lookalike *lookalike = lookalike_at(chars, length);
    uint32_t code_point;
    if (lookalike) {
        Arena arena = {.on_exhausted = diagnostics->sources->arena->on_exhausted};
        diagnostics_error(diagnostics, span, "%s", lookalike_explain(&arena, lookalike));
        arena_free(&arena);
    } else if (!utf8_decode(chars, length, &code_point)) {
        diagnostics_error(diagnostics, span, "stray byte 0x%02X; %s", (uint8_t)*chars, alphabet);
    } else if (utf8_is_control(code_point)) {
        diagnostics_error(diagnostics, span, "stray control character U+%04X; delete it",
                          code_point);
    } else if (code_point >= 0x80) {
        diagnostics_error(diagnostics, span, "stray '%.*s' (U+%04X); %s", (int)length, chars,
                          code_point, alphabet);
    } else {
        diagnostics_error(diagnostics, span, "stray '%.*s' in the program", (int)length, chars);
    }
}
