/* The rules, for the default mode. */
#define BUILD FAST_BUILD
#include "eval/builds/instances.h"

const Build fast_build = {run_program, call_back, SHAPES, COUNT_OF(SHAPES), &FIRST_CALL.node};
