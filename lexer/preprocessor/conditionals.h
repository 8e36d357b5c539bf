/* #if and its kin: which groups of lines are skipped. */
#pragma once

#include "lexer/preprocessor/preprocessor.h"

/* These two also serve the forms that end in "def" and "ndef". */
void conditionals_if(Preprocessor *pp, Lexeme directive, const Lexeme *operands);
void conditionals_elif(Preprocessor *pp, Lexeme directive, const Lexeme *operands);
void conditionals_else(Preprocessor *pp, Lexeme directive, const Lexeme *operands);
void conditionals_endif(Preprocessor *pp, Lexeme directive, const Lexeme *operands);
/* Reports and closes those that the top file has left open. */
void conditionals_end_file(Preprocessor *pp);

static inline bool conditionals_are_skipping(const Preprocessor *pp) {
    return pp->conditionals.count && pp->conditionals.at[pp->conditionals.count - 1].is_skipping;
}
