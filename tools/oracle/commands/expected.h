/* --expected: what the semantics says of a program, as files for a grader's own scripts. */
#pragma once

#include "tools/oracle/judge/subject.h"

typedef struct {
    const char *path;
    const char *stem; /* its path in the folder that the user named, or its base name; with no .c */
} Input;

typedef LIST(Input) Inputs;

/* Complains and gives false if two programs would write the same file. */
bool expected_are_apart(Arena *arena, Inputs inputs);

/* Writes STEM.out, .err and .status, each if the dialect fixes it; STEM.2.out and so on for later
 * runs; STEM.invalid for a program to refuse. Gives NULL, or why some run has no files. */
const char *expected_write(Job *job, const Subject *subject, const char *stem);
