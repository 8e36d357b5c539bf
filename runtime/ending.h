/* The ways out of a run. They are outside the semantics: they raise no flag, and never return. */
#pragma once

#include "runtime/runtime.h"

_Noreturn void ending_exit(Runtime *runtime, Word status);
/* Death by a signal, as abort causes: buffered output is lost. */
_Noreturn void ending_signal(Runtime *runtime, int signal_number);
/* An exception left main or a thread: flushes the output, then writes "Unhandled exception …". */
_Noreturn void ending_uncaught(Runtime *runtime, Outcome exception);
/* No rule applies. `premise` is the side condition that failed, with its actual values. */
_Noreturn void ending_stuck(Runtime *runtime, const char *premise, const char *format, ...)
    PRINTF_LIKE(3, 4);
/* The message states the limit. */
_Noreturn void ending_budget(Runtime *runtime, const char *format, ...) PRINTF_LIKE(2, 3);
/* The host refused memory that the run cannot do without. */
_Noreturn void ending_out_of_memory(Runtime *runtime);
/* Adds a note to the report. Call it just before ending_stuck or ending_budget. */
void ending_note(Runtime *runtime, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
