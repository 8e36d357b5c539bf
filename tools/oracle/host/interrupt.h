/* Ctrl-C and its like. They are held back and asked for, so that we always clean up first. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Also makes a closed pipe an error of the write, rather than our death. */
void interrupt_hold(void);
/* The signal that is waiting, or 0. */
int interrupt_pending(void);
/* Gives every signal its default action, as a new program expects. A waiting one then strikes. */
void interrupt_release(void);
/* Writes to standard output, and sets errno if it cannot. After an interrupt, it does not wait long
 * for a reader that has stalled. */
bool interrupt_write(const char *bytes, size_t length);
