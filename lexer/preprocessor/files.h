/* The stack of files that are being read. Opening one puts it on top. */
#pragma once

#include "lexer/preprocessor/preprocessor.h"

/* These two give false, and set errno, if the file cannot be read. */
bool files_open_main(Preprocessor *pp);
bool files_open_included(Preprocessor *pp, const char *path, Span directive);
void files_open_text(Preprocessor *pp, const char *path, const char *bytes, size_t length);

static inline OpenFile *files_top(const Preprocessor *pp) {
    return &pp->files.at[pp->files.count - 1];
}
