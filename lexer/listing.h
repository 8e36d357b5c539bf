/* Preprocessed source as text, which scans into the same tokens again. */
#pragma once

#include "lexer/preprocessor/preprocessor.h"

/* Reads the preprocessor to its end. */
void listing_write(Preprocessor *pp, Text *out);
