/* Running a source text through the public interface, and keeping what came of it. */
#pragma once

#include "pmc.h"

typedef struct {
    PmcOutcome outcome;
    int status;
    unsigned used;
    char message[256];
} Ran;

Ran run_text(const char *source, PmcOptions options);
