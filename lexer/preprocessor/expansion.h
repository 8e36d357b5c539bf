/* Finding the uses of macros, and reading on in what they stand for. */
#pragma once

#include "lexer/preprocessor/preprocessor.h"

/* Lexemes that something expanded to. A macro that came to nothing may leave a space behind. */
typedef struct {
    Lexemes lexemes;
    bool ends_with_space;
} Replacement;

typedef Lexeme LexemeReader(Preprocessor *pp);

/* The next lexeme, even if it names a macro. TOKEN_END ends a file, an argument or a directive. */
Lexeme expansion_take(Preprocessor *pp);
/* The next lexeme once macros are expanded. */
Lexeme expansion_next(Preprocessor *pp);

/* Expands an argument by itself, as if nothing followed it. */
Replacement expansion_of_argument(Preprocessor *pp, Lexemes argument);
/* Expands the rest of a directive through `read`. Both lists end with TOKEN_END. */
const Lexeme *expansion_of_operands(Preprocessor *pp, const Lexeme *operands, LexemeReader *read);
/* Frees transient memory, unless a use of a macro still needs it. */
void expansion_tidy(Preprocessor *pp);
