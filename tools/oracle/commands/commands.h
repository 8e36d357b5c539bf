/* The commands. Each gives the exit status. */
#pragma once

#include "tools/oracle/commands/command_line.h"

int command_check(Arena *arena, const Options *options); /* and reduce */
int command_conform(Arena *arena, const Options *options);
int command_fuzz(Arena *arena, const Options *options);
int command_gen(Arena *arena, const Options *options);
