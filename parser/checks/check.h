/* The static checks on a resolved tree. */
#pragma once

#include "parser/program.h"

/* Reports errors and warnings, and gives each CASE its value. */
void check_program(Program *program, const Prelude *prelude);
