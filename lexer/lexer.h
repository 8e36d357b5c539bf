/* From a source file to the tokens that the parser reads. */
#pragma once

#include "lexer/token.h"
#include "pmc.h"
#include "support/diagnostics.h"
#include "support/text.h"

/* Reads, decodes, scans and preprocesses. The tokens end with TOKEN_END; where an error was
 * reported they are not worth parsing. Gives false, and sets errno, if the file cannot be read. */
bool lexer_read(const PmcSource *source, Names *names, Diagnostics *diagnostics, Tokens *tokens);

/* Writes the source as it is after preprocessing, as `cc -E` does. The result is as above. */
bool lexer_expand(const PmcSource *source, Names *names, Diagnostics *diagnostics, Text *out);
