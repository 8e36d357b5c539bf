/* Holding the preprocessor to its limits. Past one, it reports that and reads no further. */
#pragma once

#include "lexer/limits.h"
#include "lexer/preprocessor/preprocessor.h"

_Noreturn void budget_refuse(Preprocessor *pp, Span span, const char *format, ...)
    PRINTF_LIKE(3, 4);
void budget_check_memory(Preprocessor *pp, Span span);
/* Counts steps of macro expansion. */
void budget_spend(Preprocessor *pp, size_t steps);
/* Adds a lexeme to a transient list, and counts the steps of that. */
void budget_push(Preprocessor *pp, Lexemes *list, Lexeme lexeme);
