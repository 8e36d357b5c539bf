/* The two kinds of error that the oracle must tell from a construct outside the dialect. */
#pragma once

#include "parser/program.h"

/* An error that a compiler of any dialect must report too. */
#define REFUSE(program, ...)                  \
    ((program)->is_invalid_everywhere = true, \
     diagnostics_error(&(program)->base.diagnostics, __VA_ARGS__))

/* C that ±C lacks. A compiler may well accept it, and other errors may only be its echoes. */
#define REFUSE_FOREIGN(program, ...) \
    ((program)->has_foreign_c = true, diagnostics_error(&(program)->base.diagnostics, __VA_ARGS__))
