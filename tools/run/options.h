/* The command line of pmc-run. */
#pragma once

#include "pmc.h"
#include "support/arena.h"
#include "tools/run/derive.h"

enum { STATUS_USAGE = 2 };

typedef enum {
    ACTION_RUN,
    ACTION_CHECK,
    ACTION_EXPAND,
    ACTION_AST,
    ACTION_RULES,
    ACTION_LANGUAGES,
    ACTION_HELP,
    ACTION_VERSION,
} Action;

typedef struct {
    Action action;
    const Language *language;
    PmcSource source;
    PmcOptions run;
    DeriveCommand derive;
    bool hides_warnings;
    const char *result_path; /* or NULL */
} Command;

/* False, after saying why on standard error, if the usage is wrong. */
bool options_parse(Arena *arena, int argc, char **argv, Command *command);
void options_print_help(FILE *stream);
