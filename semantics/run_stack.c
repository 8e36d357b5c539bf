#include "semantics/run_stack.h"

#include "semantics/budgets.h"
#include "semantics/events.h"

static void on_exhausted(const RunStack *stack, jmp_buf *way_out) {
    stack->report->arena.on_exhausted = way_out;
    if (stack->options->observer) stack->options->observer->arena->on_exhausted = way_out;
}

/* A longjmp must not leave the fiber, so exhaustion is caught on it. */
static void run_there(void *context) {
    RunStack *stack = context;
    jmp_buf exhausted;
    on_exhausted(stack, &exhausted);
    if (setjmp(exhausted) == 0) {
        stack->run(stack->context);
    } else {
        *stack->ending = (Ending){PMC_BUDGET, STATUS_BUDGET, .message = BUDGET_OUT_OF_MEMORY};
        stack->report->span = (Span){0};
        stack->report->depth = 0;
    }
    run_stack_leave(stack);
}

void run_stack_enter(RunStack *stack, void *bytes, size_t size) {
    fiber_init(&stack->fiber, bytes, size, run_there, stack);
    fiber_switch(&stack->host, &stack->fiber);
    fiber_destroy(&stack->fiber);
    on_exhausted(stack, NULL);
}

void run_stack_finish(const RunStack *stack, const char *answer) {
    const PmcOptions *options = stack->options;
    if (answer && !(options->observer && options->observer->keeps_output))
        fputs(answer, options->output);
    fflush(options->output);
    report_complete(stack->report, *stack->ending);
}

void run_stack_leave(RunStack *stack) { fiber_leave(&stack->fiber, &stack->host); }
