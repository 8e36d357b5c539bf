/* The commands. Each gives the exit status. */
#pragma once

#include "tools/oracle/commands/command_line.h"

int command_check(Arena *arena, const Options *options); /* and reduce */
int command_conform(Arena *arena, const Options *options);
int command_fuzz(Arena *arena, const Options *options);
int command_gen(Arena *arena, const Options *options);

/* The random program of a seed. */
const char *command_program(Arena *arena, const Options *options, uint64_t seed);
