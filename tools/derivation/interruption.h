/* Signals that would kill the process in the middle of a derivation, for a language whose runs do
 * not watch for them. */
#pragma once

/* From now on they are only noted. SIGQUIT is left as a way out. */
void interruption_watch(void);
/* The latest that has arrived, or 0. */
int interruption_signal(void);
