#include "support/expectation.h"

enum { LONGEST_QUOTED = 40 };

void expectation_report(Diagnostics *diagnostics, const char *what, Span found, Span before,
                        Span unclosed) {
    if (found.end > found.begin) {
        size_t length;
        const char *chars = sources_text(diagnostics->sources, found, &length);
        diagnostics_error(diagnostics, found, "expected %s before '%.*s'", what,
                          (int)(length < LONGEST_QUOTED ? length : LONGEST_QUOTED), chars);
        return;
    }
    uint32_t end = span_is_known(before) ? before.end : found.begin;
    diagnostics_error(diagnostics, (Span){end, end, 0}, "expected %s at the end of the file", what);
    if (span_is_known(unclosed)) diagnostics_note(diagnostics, unclosed, "this is not closed");
}
