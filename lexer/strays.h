/* Saying what is wrong with a TOKEN_OTHER. */
#pragma once

#include "lexer/lexeme.h"
#include "support/diagnostics.h"

/* Reports the lexeme. Gives true if it is a quote of the wrong kind: what follows on its line was
 * then meant as text, and its faults are not worth a report. */
bool stray_report(Lexeme stray, Diagnostics *diagnostics);
