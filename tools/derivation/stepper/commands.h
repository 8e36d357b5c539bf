/* What the user may type at the stepper's prompt. */
#pragma once

#include "tools/derivation/stepper/stepper.h"

/* Answers a line, or sets the stepper's journey. It may write into the line. */
void commands_run(Stepper *stepper, char *line);
