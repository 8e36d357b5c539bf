/* A run on a stack of its own, so that calls may nest deeply, and it can end from any depth. */
#pragma once

#include "semantics/report.h"
#include "support/fiber.h"

/* Fill in the first five. */
typedef struct {
    void (*run)(void *context);
    void *context;
    Report *report;
    const PmcOptions *options;
    Ending *ending; /* becomes a spent budget if the report's or the observer's arena runs out */
    Fiber fiber, host;
} RunStack;

/* Calls `run` on those bytes. It returns when that does, or at run_stack_leave. */
void run_stack_enter(RunStack *stack, void *bytes, size_t size);
_Noreturn void run_stack_leave(RunStack *stack);
/* After the trace has ended: prints the run's answer, if it has one that no observer keeps, and
 * completes the report. */
void run_stack_finish(const RunStack *stack, const char *answer);
