/* Scope resolution: giving each name in the tree its Symbol. */
#pragma once

#include "parser/program.h"

/* Also drops prototypes, turns predefined constants into CSTs and calls of assert, va_start and
 * va_arg into their own nodes, and reports the names that are missing or defined twice. */
void resolve_program(Program *program, const Prelude *prelude);
