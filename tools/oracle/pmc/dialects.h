/* Which dialect does a compiler speak? */
#pragma once

#include "tools/oracle/judge/judge.h"

/* By what it builds: `pmc`, `cmm-exc` or `cmm`. It is the options' dialect if that cannot be told,
 * as when the compiler builds nothing, or --without has left out what would tell. */
PmcDialect dialects_probe(Job *job);
