/* From tokens to a tree whose names are not yet resolved. */
#pragma once

#include "lexer/token.h"
#include "parser/program.h"

/* Gives the PROGRAM, or NULL after a syntax error or past the limit on nesting. */
Node *parse_tokens(Program *program, Tokens tokens);
