/* One run of a program, from an empty memory to its ending. */
#pragma once

#include "eval/report.h"

/* Runs report->program, which has no errors, and completes the report. `options` has every default
 * filled in. False if memory ran out before the start. */
bool run_to_end(Report *report, const PmcOptions *options);
