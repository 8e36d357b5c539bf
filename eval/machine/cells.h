/* The variables that are part of μ. Every variable lives in its slot; one whose address is taken
 * also gets a block, as a window on that slot. A call's extra arguments get a block too. */
#pragma once

#include "eval/machine/machine.h"
#include "parser/layout/frames.h"

/* The address of a variable in these slots, or 0 if it has no block yet. */
static inline Word cell_address(const Word *slots, const Symbol *variable) {
    return slots[variable->slot + CELL_ADDRESS_SLOT];
}

/* Where the running function keeps the address of its extra arguments. */
static inline uint32_t cells_variadic_slot(const Machine *m) {
    return m->now.activation->function->parameter_count;
}

void cells_open_globals(Machine *m);
/* Gives a local its block, unless it still has the one from an earlier turn of a loop. */
void cells_open(Machine *m, const Symbol *local);
void cells_close(Machine *m, const Symbols *locals);

/* Completes the new frame, which starts with `count` arguments. A call that has just the arguments
 * that it needs, of a function without cells, can do without. */
void cells_enter_function(Machine *m, uint32_t count);
void cells_leave_function(Machine *m);
/* Leaves every call of the running thread. */
void cells_abandon(Machine *m);
