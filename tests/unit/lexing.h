/* Running the lexer in a test. */
#pragma once

#include "lexer/lexer.h"
#include "tests/unit/unit.h"

typedef struct {
    Arena arena;
    Names names;
    Sources sources;
    Diagnostics diagnostics;
    Tokens tokens;
} Lexing;

/* With nothing read yet. */
Lexing *lexing_new(void);
Lexing *lexing_of_source(PmcSource source);
/* The text is that of a file "t.c". */
Lexing *lexing_of(const char *text);
void lexing_free(Lexing *lexing);

/* The tokens as they are spelt, with one space between them. */
const char *lexing_spellings(Lexing *lexing);
/* The diagnostics as they are printed. */
const char *lexing_printed(Lexing *lexing);

/* These two free the lexing. The first allows no diagnostic; the second just one, which must
 * print `part`. */
void lexing_expect_tokens(Lexing *lexing, const char *spellings);
void lexing_expect_diagnostic(Lexing *lexing, const char *part);

static inline void assert_tokens(const char *text, const char *spellings) {
    lexing_expect_tokens(lexing_of(text), spellings);
}

static inline void assert_diagnostic(const char *text, const char *part) {
    lexing_expect_diagnostic(lexing_of(text), part);
}
