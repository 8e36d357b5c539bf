/* Resolves ρ before the run: each variable gets a slot, in its function's frame or among the
 * globals.
 *
 * A frame holds the parameters, then the address of the extra arguments if the function is
 * variadic, then the locals, then the arguments of the calls in progress. Those are where the
 * callee's frame will start, so a call copies nothing. */
#pragma once

#include "parser/program.h"

/* A variable that has an address takes a cell of several slots: its value, room for the slack that
 * follows any block, and the address itself. */
enum { CELL_ADDRESS_SLOT = 5, CELL_SLOTS = 6 };

/* Fills in every field marked "from frame layout". The program must have no errors. */
void frames_lay_out(Program *program);
