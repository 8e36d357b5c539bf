/* --word-size 32: does a run mean the same when a word has four bytes? */
#pragma once

#include "tools/oracle/judge/reference.h"

/* Why the first run might not, or NULL. It errs toward a reason. */
const char *narrow_obstacle(Job *job, Arena *arena, const Subject *subject,
                            const Evaluation *evaluation);
