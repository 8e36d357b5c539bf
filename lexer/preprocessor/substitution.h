/* A macro's body with the arguments put in, and # and ## carried out (C17 6.10.3.1 to 3). */
#pragma once

#include "lexer/preprocessor/expansion.h"
#include "lexer/preprocessor/macro.h"

typedef struct {
    Lexemes written; /* the first follows no space; `follows_space` says whether it did */
    bool follows_space;
    Replacement expanded; /* made when it is first needed */
    bool is_expanded;
} Argument;

typedef struct {
    Macro *macro;
    Span span;
    LIST(Argument) arguments; /* one for each parameter, but a variadic one may have none */
} Use;

Replacement substitution_make(Preprocessor *pp, Use *use);
