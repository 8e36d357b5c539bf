/* The user's shell commands, made fit to run in another folder. */
#pragma once

#include "support/text.h"

/* The text as one word of sh; as it is, if it needs no quotes. */
const char *shell_quote(Arena *arena, const char *text);

/* The command with each `placeholder` replaced by `value`. */
const char *shell_fill(Arena *arena, const char *command, const char *placeholder,
                       const char *value);

/* The command with `home` put before each relative path that names something there: the program
 * in "./mcc -O", the script in "python3 cc.py". What the command writes stays relative. */
const char *shell_anchor(Arena *arena, const char *command, const char *home);

/* The first {name} that is left in a command, or NULL. */
const char *shell_placeholder(Arena *arena, const char *command);
