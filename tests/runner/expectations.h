/* What the comments of a test program ask for. tests/programs/README.md has the format. */
#pragma once

#include "tests/runner/files.h"

typedef struct {
    const char *severity; /* "error", "warning", "note", "stuck" or "budget" */
    long line, column;    /* 0 for any, or for none */
    const char *text;
} Message;

typedef LIST(Message) Messages;

typedef struct {
    Arena *arena;
    const char *test;    /* the file with the comments */
    const char *program; /* the file to run */
    Strings options, arguments, environment, skipped;
    Text input;

    Text output, errors;
    int status;
    Messages messages;
    const char *stuck_rule; /* or NULL */
    Strings report, rules;
} Expectations;

Expectations expectations_read(Arena *arena, const char *test, bool strict);
/* The severity that `text` starts with, or NULL. */
const char *expectations_severity(const char *text);
