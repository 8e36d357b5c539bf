/* The course's library of floats and doubles. */
#pragma once

#include "languages/c0/eval/machine.h"

/* Which of its functions has that name and those types, from 1; or 0. */
uint32_t c0_find_primitive(const Program *program, const Function *function);
Val c0_call_primitive(Machine *m, uint32_t primitive, const Val *arguments);
double c0_double_of(Val v);
