/* --expected: what the semantics says of a program, as files for a grader's own scripts. */
#pragma once

#include "tools/oracle/judge/subject.h"

/* Writes STEM.out, .err and .status, each if the dialect fixes it; STEM.2.out and so on for later
 * runs; STEM.invalid for a program to refuse. Gives NULL, or why some run has no files. */
const char *expected_write(Job *job, const Subject *subject, const char *stem);
