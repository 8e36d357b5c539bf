/* The macros that every program starts with. */
#pragma once

#include "lexer/preprocessor/preprocessor.h"

void predefined_install(Preprocessor *pp);
