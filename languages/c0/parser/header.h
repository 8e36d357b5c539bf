/* Which header a program has. */
#pragma once

#include "languages/c0/parser/tree.h"

/* Adds it to the program's sources. Gives NULL if there is none, or it was refused with an error.
 */
const Source *c0_add_header(Program *program, const PmcSource *source);
