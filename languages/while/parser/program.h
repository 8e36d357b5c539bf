/* The way from a source to a resolved While program. */
#pragma once

#include "languages/while/parser/tree.h"

/* As pmc_load. */
PmcProgram *while_load(const PmcSource *source);
