/* The commands that look at ρ and μ, as they are at the stepper's moment. */
#pragma once

#include "tools/derivation/stepper/stepper.h"

void inspect_value(Stepper *stepper, const char *what);
void inspect_words(Stepper *stepper, const char *what);
void inspect_bytes(Stepper *stepper, const char *what);
void inspect_stack(Stepper *stepper, const char *nothing);
