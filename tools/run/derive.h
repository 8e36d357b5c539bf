/* --derive and --step, with the options that go with them. */
#pragma once

#include "tools/derivation/deriver.h"

typedef struct {
    DeriverOptions options;
    bool steps;
    const char *first_detail; /* the first option given that needs one of the two */
} DeriveCommand;

static inline bool derive_is_wanted(const DeriveCommand *command) {
    return command->steps || command->options.format;
}

/* These give false or NULL, after saying why on standard error, if something is wrong. */
bool derive_parse_format(DeriveCommand *command, const char *name);
bool derive_parse_lines(DeriveCommand *command, const char *range);
bool derive_check(const DeriveCommand *command);
Deriver *derive_begin(const DeriveCommand *command, const PmcProgram *program);

/* Does the derivation take the place of the program's standard output? */
static inline bool derive_takes_output(const DeriveCommand *command) {
    return command->options.format && !command->options.path;
}
