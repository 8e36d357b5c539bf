/* From the text of a C0 program, or of its header, to tokens. */
#pragma once

#include "languages/c0/lexer/token.h"
#include "support/diagnostics.h"

enum { MAX_TOKENS = 10000000 }; /* of one file */

/* One lexer reads the header and then the program, since it remembers the names of types. */
typedef struct {
    Names *names;
    Diagnostics *diagnostics;
    LIST(bool) is_type; /* by the id of a name */
} Lexer;

/* They end with TOKEN_END. There are none if an error has made them not worth parsing. */
Tokens c0_scan(Lexer *lexer, const Source *source);
