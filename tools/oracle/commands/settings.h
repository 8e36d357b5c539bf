/* A project's file of settings: on each line `name = value`, `name`, or a comment after #. */
#pragma once

#include "support/list.h"
#include "support/text.h"

#define SETTINGS_FILE "pmc-oracle.conf"

typedef struct {
    const char *place; /* the file and the line */
    const char *name;
    const char *value; /* to the end of the line, or NULL */
} Setting;

typedef LIST(Setting) Settings;

/* From the bytes as they were saved. */
Settings settings_parse(Arena *arena, const Text *bytes);
