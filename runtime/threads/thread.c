/* The life of a thread: its creation, the switches to and from it, and its end. */
#include "runtime/threads/thread.h"

#include <errno.h>
#include <stdlib.h>
#include <utlist.h>

#include "runtime/ending.h"
#include "runtime/library/state.h"
#include "runtime/threads/stack.h"
#include "runtime/threads/turns.h"

static bool take_stack(Runtime *runtime, Stack *stack) {
    Scheduler *scheduler = runtime->scheduler;
    if (scheduler->spare_count == 0)
        return stack_map(stack, runtime->options, scheduler->next_number == 0);
    *stack = scheduler->spares[--scheduler->spare_count];
    return true;
}

static void release_stack(Scheduler *scheduler, Thread *thread) {
    if (!thread->stack.slots) return;
    fiber_destroy(&thread->fiber);
    if (scheduler->spare_count < MAX_SPARE_STACKS)
        scheduler->spares[scheduler->spare_count++] = thread->stack;
    else
        stack_unmap(thread->stack);
    thread->stack = (Stack){0};
}

void thread_forget(Scheduler *scheduler, Thread *thread) {
    LL_DELETE2(scheduler->by_number[thread->number % BUCKET_COUNT], thread, next_in_bucket);
    scheduler->thread_count--;
    release_stack(scheduler, thread);
    free(thread);
}

/* A thread cannot give back the stack that it stands on, so its successor does. */
static void bury_departed(Scheduler *scheduler) {
    Thread *departed = scheduler->departed;
    if (!departed) return;
    scheduler->departed = NULL;
    release_stack(scheduler, departed);
    if (departed->is_detached) thread_forget(scheduler, departed);
}

static void run_thread(void *context) {
    Runtime *runtime = context;
    const Evaluator *evaluator = &runtime->evaluator;
    const Thread *self = runtime->scheduler->running;
    bury_departed(runtime->scheduler);
    errno = 0;
    runtime->site = self->created_at;
    if (self->number == 0) {
        if (runtime->observer && runtime->observer->watches_signals) signals_watch(runtime);
        library_start(runtime);
        evaluator->run_main(evaluator->context, self->stack);
    } else {
        evaluator->run_thread(evaluator->context, self->stack, self->function, self->argument);
    }
}

Thread *thread_create(Runtime *runtime, Word function, Outcome argument) {
    Scheduler *scheduler = runtime->scheduler;
    Thread *thread = malloc(sizeof *thread);
    if (!thread) return NULL;
    *thread = (Thread){.function = function, .argument = argument, .created_at = runtime->site};
    if (!take_stack(runtime, &thread->stack)) {
        free(thread);
        return NULL;
    }
    fiber_init(&thread->fiber, thread->stack.slots, thread->stack.size, run_thread, runtime);
    thread->number = scheduler->next_number++;
    scheduler->thread_count++;
    DL_APPEND(scheduler->live, thread);
    LL_PREPEND2(scheduler->by_number[thread->number % BUCKET_COUNT], thread, next_in_bucket);
    turns_make_ready(scheduler, thread);
    return thread;
}

Thread *thread_find(const Scheduler *scheduler, Word number) {
    Thread *thread = scheduler->by_number[(uint64_t)number % BUCKET_COUNT];
    while (thread && thread->number != number) thread = thread->next_in_bucket;
    return thread;
}

static void set_running(Runtime *runtime, Thread *thread) {
    const RuntimeObserver *observer = runtime->observer;
    runtime->scheduler->running = thread;
    if (observer && observer->switched_thread)
        observer->switched_thread(observer->context, thread->number);
}

typedef struct {
    Fiber *from, *to;
} Switch;

static void go_away(void *argument) {
    const Switch *change = argument;
    fiber_switch(change->from, change->to);
}

void thread_switch(Runtime *runtime, Thread *next) {
    Thread *self = runtime->scheduler->running;
    self->is_in_overtime = false;
    if (next == self) return;
    int error = errno, last_error = runtime->library->error_number;
    SiteId site = runtime->site;
    set_running(runtime, next);
    runtime->evaluator.suspend(runtime->evaluator.context, go_away,
                               &(Switch){&self->fiber, &next->fiber});
    bury_departed(runtime->scheduler);
    runtime->site = site;
    runtime->library->error_number = last_error;
    errno = error;
}

/* Waits live on their thread's stack, and a handler may end the thread in mid-wait. */
static void retire(Scheduler *scheduler, Thread *thread) {
    while (thread->wait) scheduler_leave_wait(scheduler, thread);
    turns_remove(thread);
    thread->has_ended = true;
    DL_DELETE(scheduler->live, thread);
}

void runtime_end_thread(Runtime *runtime, Outcome result) {
    Scheduler *scheduler = runtime->scheduler;
    Thread *self = scheduler->running;
    if (raised(result)) ending_uncaught(runtime, result);
    if (scheduler->live == self && !self->next) library_exit(runtime, 0);

    self->result = result;
    retire(scheduler, self);
    scheduler_wake(runtime, WAIT_THREAD, self->number, SIZE_MAX);

    turns_gather(scheduler);
    Thread *next = turns_next(runtime);
    scheduler->departed = self;
    set_running(runtime, next);
    fiber_leave(&self->fiber, &next->fiber);
}

void thread_strand_others(Scheduler *scheduler) {
    Thread *thread, *following;
    DL_FOREACH_SAFE(scheduler->live, thread, following) {
        if (thread == scheduler->running) continue;
        thread->is_detached = true; /* so that no join frees its stack */
        retire(scheduler, thread);
    }
}

void thread_discard_all(Scheduler *scheduler) {
    for (size_t i = 0; i < BUCKET_COUNT; i++) {
        Thread *thread, *following;
        LL_FOREACH_SAFE2(scheduler->by_number[i], thread, following, next_in_bucket) {
            release_stack(scheduler, thread);
            free(thread);
        }
    }
    while (scheduler->spare_count) stack_unmap(scheduler->spares[--scheduler->spare_count]);
}
