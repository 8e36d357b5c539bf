/* Cuts one source into lexemes, dropping its comments and line splices. */
#pragma once

#include "lexer/lexeme.h"
#include "support/diagnostics.h"

/* From `at` on, the spliced text lacks `removed` bytes of the source. */
typedef struct {
    uint32_t at, removed;
} Splice;

typedef struct {
    const Source *source;
    Names *names;
    Diagnostics *diagnostics;
    const char *text; /* the source's, without line splices */
    uint32_t length, at;
    LIST(Splice) splices;
    uint32_t splices_passed;
    Lexeme next;       /* what scanner_take will give; TOKEN_END starts a line */
    uint32_t line_end; /* the Span offset where the last line before `next` ended */
} Scanner;

/* `scratch` must outlive the scanner; the lexemes do not need it. */
Scanner scanner_new(const Source *source, Names *names, Diagnostics *diagnostics, Arena *scratch);
Lexeme scanner_take(Scanner *scanner);
