/* A first idea of what is wrong with a large program, for the reduction to follow. */
#pragma once

#include "tools/oracle/pmc/blame/theory.h"

/* The new theory that, with the known ones, best accounts for a wrong run; or none. */
Theory lead_find(Inquiry *inquiry, const Sample *sample);
