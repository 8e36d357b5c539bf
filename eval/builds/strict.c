/* The rules, for --strict. */
#define BUILD STRICT_BUILD
#include "eval/builds/instances.h"

const Build strict_build = {run_program, call_back, SHAPES, COUNT_OF(SHAPES), &FIRST_CALL.node};
