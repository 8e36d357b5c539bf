/* The command line of pmc-oracle. */
#pragma once

#include "tools/oracle/judge/options.h"

/* Gives false if there is nothing to do but exit with `*status`: after --help, or a mistake. */
bool options_parse(Options *options, Arena *arena, int argc, char **argv, int *status);

/* The start of a shell command that judges the same compiler in the same way. */
const char *options_replay(Arena *arena, const Options *options, Action action);
