#include "lexer/preprocessor/budget.h"

void budget_refuse(Preprocessor *pp, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(&pp->arena, format, arguments);
    va_end(arguments);
    diagnostics_error(pp->diagnostics, span, "%s", message);
    longjmp(pp->escape, ESCAPE_LIMIT);
}

void budget_check_memory(Preprocessor *pp, Span span) {
    size_t used = pp->sources->arena->total + pp->arena.total + pp->transient.total;
    if (used >> 20 >= MAX_READING_MIB)
        budget_refuse(pp, span, "this program takes too much memory to read; the limit is %d MiB",
                      MAX_READING_MIB);
}

void budget_spend(Preprocessor *pp, size_t steps) {
    pp->steps += steps;
    if (pp->steps - pp->steps_before_use > MAX_STEPS_OF_A_USE)
        budget_refuse(pp, pp->use.span,
                      "the macro '%s' expands too far; the limit is %d steps for one use",
                      pp->use.spelling->text, MAX_STEPS_OF_A_USE);
    if (pp->steps > MAX_STEPS)
        budget_refuse(pp, pp->use.span,
                      "the macros of this program expand too far; the limit is %d steps in all",
                      MAX_STEPS);
}

void budget_push(Preprocessor *pp, Lexemes *list, Lexeme lexeme) {
    budget_spend(pp, 1 + lexeme.spelling->length / BYTES_A_STEP);
    LIST_PUSH(&pp->transient, list, lexeme);
}
