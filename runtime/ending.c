#include "runtime/ending.h"

#include <string.h>

#include "runtime/library/library.h"
#include "runtime/library/stdio/output.h"
#include "runtime/memory/access.h"
#include "semantics/budgets.h"
#include "support/text.h"

static _Noreturn void end(Runtime *runtime, PmcOutcome outcome, int status, const char *message) {
    runtime->ending.outcome = outcome;
    runtime->ending.status = status;
    runtime->ending.message = message;
    if (runtime->evaluator.halting) runtime->evaluator.halting(runtime->evaluator.context);
    runtime_halt(runtime);
}

void ending_exit(Runtime *runtime, Word status) {
    end(runtime, PMC_EXIT, (int)(status & 0xFF), NULL);
}

void ending_signal(Runtime *runtime, int signal_number) {
    Ending how = ending_by_signal(signal_number);
    end(runtime, how.outcome, how.status, how.message);
}

/* An address in a string literal reads as the text from there, and any other word as %d. */
static void put_thrown_value(Runtime *runtime, Text *text, Outcome thrown) {
    Location at = memory_locate(&runtime->memory, thrown.v);
    bool is_text =
        at.block && at.block->kind == BLOCK_LITERAL && at.offset >= 0 && at.offset < at.block->size;
    access_require_defined(runtime, thrown, WORD_BYTES, "what an uncaught exception prints");
    if (is_text)
        text_printf(text, "\"%.*s\"", (int)(at.block->size - at.offset),
                    (const char *)at.block->bytes + at.offset);
    else
        text_printf(text, "%d", (int)thrown.v);
}

void ending_uncaught(Runtime *runtime, Outcome exception) {
    const Evaluator *evaluator = &runtime->evaluator;
    Text line = text_new(runtime->arena);
    text_printf(&line, "Unhandled exception %s(",
                evaluator->exception_name(evaluator->context, exception.flag));
    put_thrown_value(runtime, &line, exception);
    text_put(&line, ")\n");

    library_flush(runtime);
    if (!output_is_kept(runtime, 2, line.chars, line.length))
        fputs(line.chars, runtime->options->errors);
    text_truncate(&line, line.length - 1);
    end(runtime, PMC_UNCAUGHT, STATUS_UNCAUGHT, line.chars);
}

void ending_stuck(Runtime *runtime, const char *premise, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(runtime->arena, format, arguments);
    va_end(arguments);
    runtime->ending.premise = premise ? arena_printf(runtime->arena, "%s", premise) : NULL;
    end(runtime, PMC_STUCK, STATUS_STUCK, message);
}

void ending_budget(Runtime *runtime, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(runtime->arena, format, arguments);
    va_end(arguments);
    end(runtime, PMC_BUDGET, STATUS_BUDGET, message);
}

void ending_out_of_memory(Runtime *runtime) {
    end(runtime, PMC_BUDGET, STATUS_BUDGET, BUDGET_OUT_OF_MEMORY);
}

void ending_note(Runtime *runtime, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Diagnostic note = {SEVERITY_NOTE, span, arena_vprintf(runtime->arena, format, arguments)};
    va_end(arguments);
    LIST_PUSH(runtime->arena, &runtime->ending.notes, note);
}
