/* From a source to a checked program. */
#pragma once

#include "languages/c0/parser/tree.h"

/* The first half of a ProgramReader. */
bool c0_read(Program *program, const PmcSource *source);
