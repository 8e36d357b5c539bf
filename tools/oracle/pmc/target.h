/* ±C, as the judge sees it. */
#pragma once

#include "tools/oracle/judge/target.h"

extern const Target target_pmc;
