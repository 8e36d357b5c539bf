/* Saving a finding: STEM.c is its program, STEM.txt the account of it, and STEM.json its record. */
#pragma once

#include "tools/oracle/report/record.h"

/* Each complains and gives false if it cannot write. */
bool save_check_folder(const char *folder);
/* Sets the record's "replay", and "saved" to the program's path. No file is overwritten: a name
 * that another finding or an edited one has gets a number. `input` is a file for STEM.in, or NULL.
 */
bool save_finding(Arena *arena, const Options *options, const char *name, json_t *record,
                  const char *input);

/* --out, or its default. */
const char *save_folder(const Options *options);
