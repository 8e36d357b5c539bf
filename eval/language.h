/* ±C's entry in the registry. */
#pragma once

#include "semantics/language.h"

extern const Language pmc_language;
