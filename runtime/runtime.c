/* A run, as the host sees it: the first thread starts, and some thread halts. */
#include "runtime/runtime.h"

#include "runtime/ending.h"
#include "runtime/library/library.h"
#include "runtime/library/system/system.h"
#include "runtime/threads/turns.h"

void runtime_run(Runtime *runtime) {
    Scheduler scheduler = {0};
    runtime->scheduler = &scheduler;
    if (thread_create(runtime, 0, value(0))) {
        scheduler.running = turns_next(runtime);
        fiber_switch(&scheduler.host, &scheduler.running->fiber);
    } else {
        runtime->ending = (Ending){.outcome = PMC_BUDGET,
                                   .status = STATUS_BUDGET,
                                   .message = "the host has no memory for a stack of even 2 MiB"};
    }

    library_stop(runtime, runtime->ending.outcome != PMC_SIGNAL && !runtime->skips_flush);
    int fatal = signals_fatal(&scheduler.signals); /* the last flush may have raised SIGPIPE */
    if (fatal && runtime->ending.outcome == PMC_EXIT) runtime->ending = ending_by_signal(fatal);
    system_stop(runtime);
    signals_restore(&scheduler.signals, runtime->options->ends_process);
    thread_discard_all(&scheduler);
    runtime->scheduler = NULL;
}

void runtime_halt(Runtime *runtime) {
    Scheduler *scheduler = runtime->scheduler;
    fiber_leave(&scheduler->running->fiber, &scheduler->host);
}
