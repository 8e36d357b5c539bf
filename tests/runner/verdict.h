/* Compares a run with what was expected. Each function gives a line for each fault, or "". */
#pragma once

#include "tests/runner/launch.h"

Text verdict_on_run(const Expectations *e, const Run *run);
/* The output of `run` is a derivation in JSON. */
Text verdict_on_rules(const Expectations *e, const Run *run);
