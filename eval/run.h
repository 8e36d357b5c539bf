/* One run of a program, from an empty memory to its ending. */
#pragma once

#include "semantics/report.h"

/* As Language.run. */
bool run_to_end(Report *report, const PmcOptions *options);
