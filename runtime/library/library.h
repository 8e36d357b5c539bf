/* The C library as the evaluator sees it: a table of names, and one way to call them. */
#pragma once

#include "runtime/runtime.h"
#include "support/prelude.h"

/* The predefined constants and the library's functions. */
const Prelude *library_prelude(void);

/* Calls the function of that index in the Prelude; `shadows` is NULL in the default mode. The flag
 * of the result is nil, or an exception that a callback or a signal handler threw. */
Outcome library_call(Runtime *runtime, uint32_t function, const Word *words, const Shadow *shadows,
                     size_t count);

/* Opens the three standard streams, and fills runtime->library and runtime->standard_streams. It
 * ends the run if it cannot, so call it on the first thread. */
void library_start(Runtime *runtime);
/* Writes out what the program's streams hold, as fflush(NULL) does. */
void library_flush(Runtime *runtime);
/* Closes what the program left open, and frees the library. Without `flush`, buffered output is
 * lost. The embedder's own three FILEs stay open. Harmless if the library never started. */
void library_stop(Runtime *runtime, bool flush);
/* As exit: runs the functions given to atexit, then ends the run. */
_Noreturn void library_exit(Runtime *runtime, Word status);
