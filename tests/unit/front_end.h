/* Loading a text, for the tests of the parser. */
#pragma once

#include "parser/program.h"

Program *front_end_load(const char *text, PmcDialect dialect);
Program *front_end_load_snippet(const char *text, PmcDialect dialect);
/* "LINE:COLUMN: message", in the program's arena, or "" if it has no error. */
const char *front_end_first_error(Program *program);
/* The body of a valid program's main. */
Node *front_end_body(Program *program);
