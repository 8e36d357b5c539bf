/* The words for a syntax error of no better known kind. */
#pragma once

#include "support/diagnostics.h"

/* "expected `what` before 'found'". An empty `found` is the end of the file, and then the error is
 * put after the token `before`, with a note at the bracket `unclosed`. Those two may be nowhere. */
void expectation_report(Diagnostics *diagnostics, const char *what, Span found, Span before,
                        Span unclosed);
