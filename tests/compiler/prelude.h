/* The predefined names, as naive-cc knows them. */
#pragma once

#include "parser/program.h"

Prelude prelude_make(Arena *arena);
bool prelude_gives_int(const Symbol *callee);
