/* The control: a compiler of ±C that is known to be good, written as a student might. It shares the
 * parser with the semantics, and neither the evaluator nor the library. */
#pragma once

#include "parser/program.h"
#include "support/text.h"

/* Of a callee that the program does not define. */
typedef bool GivesInt(const Symbol *callee);

/* x86-64 assembly for a valid program, to be linked with the C library by `cc -no-pie`. */
Text control_compile(Arena *arena, Program *program, GivesInt *gives_int);
