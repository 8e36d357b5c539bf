/* Where the running thread gives way: at a poll, or in a wait, which it leaves to run handlers. */
#include "runtime/threads/scheduler.h"

#include <errno.h>
#include <fcntl.h>
#include <time.h>
#include <utlist.h>

#include "runtime/threads/deadlock.h"
#include "runtime/threads/turns.h"

/* What things add to the virtual clock, in nanoseconds: about what they take. */
enum {
    STEP_TIME = 20,
    LIBRARY_CALL_TIME = 50,
    SWITCH_TIME = MICROSECOND,
    TIMER_SLACK = 50 * MICROSECOND, /* Linux oversleeps, so many short sleeps outlast a long one */
};

static int64_t real_time(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * SECOND + now.tv_nsec;
}

static int64_t later_by(int64_t time, int64_t duration) {
    return duration < FOR_EVER - time ? time + duration : FOR_EVER;
}

Deadline scheduler_deadline(Runtime *runtime, int64_t duration) {
    return (Deadline){later_by(runtime->scheduler->virtual_time + TIMER_SLACK, duration),
                      later_by(real_time(), duration)};
}

int64_t scheduler_time_left(const Deadline *deadline) {
    int64_t left = deadline->real_time - real_time();
    return left > 0 ? left : 0;
}

/* The running thread goes to the back of the line. `next` is NULL for whoever is at its front. */
static void give_way(Runtime *runtime, Thread *next) {
    Scheduler *scheduler = runtime->scheduler;
    int error = errno;
    if (next) turns_remove(next);
    turns_gather(scheduler);
    turns_make_ready(scheduler, scheduler->running);
    thread_switch(runtime, next ? next : turns_next(runtime));
    errno = error;
}

void scheduler_yield(Runtime *runtime) {
    runtime->scheduler->virtual_time += SWITCH_TIME;
    give_way(runtime, NULL);
}

static void block(Runtime *runtime, Thread *self) {
    turns_block(runtime->scheduler, self);
    turns_gather(runtime->scheduler);
    thread_switch(runtime, turns_next(runtime));
    if (self->is_blocked) deadlock_report(runtime);
}

/* The oldest thread takes the signals, as the main thread does on Linux. A fatal one stops any. */
static bool is_signalled(const Scheduler *scheduler) {
    if (signals_fatal(&scheduler->signals)) return true;
    return signals_are_pending(&scheduler->signals) && scheduler->running == scheduler->live;
}

static Outcome wait_until_over(Runtime *runtime, Wait *wait) {
    Scheduler *scheduler = runtime->scheduler;
    for (;;) {
        /* In this order, a wait for a child ends before the handler of its SIGCHLD runs. */
        bool has_signal = is_signalled(scheduler);
        if (turns_is_satisfied(wait)) return value(0);
        if (has_signal) {
            if (wait->deadline) wait->time_left = scheduler_time_left(wait->deadline);
            Outcome handled = signals_deliver(runtime);
            if (raised(handled) || wait->kind == WAIT_SIGNAL) return handled;
        } else if (!turns_is_due(scheduler, wait) || signals_are_pending(&scheduler->signals)) {
            block(runtime, wait->thread);
        } else if (scheduler_time_left(wait->deadline) > 0) {
            turns_sleep_out(scheduler, wait->deadline);
        } else {
            wait->has_timed_out = true;
            return value(0);
        }
    }
}

static bool has_key(const Wait *wait) { return wait->kind >= WAIT_THREAD; }

static Wait **bucket_of(Scheduler *scheduler, Word key) {
    return &scheduler->waits_by_key[((uint64_t)key + ((uint64_t)key >> 32)) % BUCKET_COUNT];
}

void scheduler_leave_wait(Scheduler *scheduler, Thread *thread) {
    Wait *wait = thread->wait;
    if (has_key(wait) && !wait->was_woken) DL_DELETE(*bucket_of(scheduler, wait->key), wait);
    thread->wait = wait->interrupted;
}

Outcome scheduler_wait(Runtime *runtime, Wait *wait) {
    Scheduler *scheduler = runtime->scheduler;
    int error = errno;
    wait->thread = scheduler->running;
    wait->site = runtime->site;
    wait->interrupted = wait->thread->wait;
    wait->thread->wait = wait;
    if (has_key(wait)) DL_APPEND(*bucket_of(scheduler, wait->key), wait);
    if (!wait->deadline) scheduler->virtual_time += SWITCH_TIME;

    Outcome outcome = wait_until_over(runtime, wait);
    scheduler_leave_wait(scheduler, wait->thread);
    errno = error;
    return outcome;
}

/* Ends the oldest such wait, and gives it; or NULL. Its thread may be busy with a handler. */
static Wait *wake_one(Scheduler *scheduler, WaitKind kind, Word key) {
    Wait **bucket = bucket_of(scheduler, key), *wait = *bucket;
    while (wait && (wait->kind != kind || wait->key != key)) wait = wait->next;
    if (!wait) return NULL;
    DL_DELETE(*bucket, wait);
    wait->was_woken = true;
    Thread *thread = wait->thread;
    if (thread->is_blocked && thread->wait == wait) turns_make_ready(scheduler, thread);
    return wait;
}

void scheduler_wake(Runtime *runtime, WaitKind kind, Word key, size_t count) {
    while (count > 0 && wake_one(runtime->scheduler, kind, key)) count--;
}

void scheduler_hand_over(Runtime *runtime, WaitKind kind, Word key) {
    const Wait *wait = wake_one(runtime->scheduler, kind, key);
    if (wait && wait->thread->queue == &runtime->scheduler->ready) give_way(runtime, wait->thread);
}

bool scheduler_is_alone(const Runtime *runtime) {
    return !runtime->scheduler->live->next && !runtime->scheduler->signals.caught;
}

/* Not if the descriptor is closed, open only the other way, or set not to block. */
static bool may_block(int descriptor, short events) {
    int error = errno, flags = fcntl(descriptor, F_GETFL);
    errno = error;
    int other_way = events == POLLIN ? O_WRONLY : O_RDONLY;
    return flags >= 0 && !(flags & O_NONBLOCK) && (flags & O_ACCMODE) != other_way;
}

Outcome scheduler_await_descriptor(Runtime *runtime, int descriptor, short events) {
    if (scheduler_is_alone(runtime) || !may_block(descriptor, events)) return value(0);
    Wait wait = {.kind = WAIT_DESCRIPTOR, .descriptor = {.fd = descriptor, .events = events}};
    return scheduler_wait(runtime, &wait);
}

Outcome scheduler_after_call(Runtime *runtime, Outcome result) {
    Scheduler *scheduler = runtime->scheduler;
    scheduler->virtual_time += LIBRARY_CALL_TIME;
    if (!scheduler->signals.caught || raised(result) || !is_signalled(scheduler)) return result;
    Outcome handled = signals_deliver(runtime);
    return raised(handled) ? handled : result;
}

/* A thread that stopped with a mutex would have all the others queue for it, turn after turn. So it
 * may go on to its unlock, or to the next poll. */
Outcome runtime_poll(Runtime *runtime) {
    Scheduler *scheduler = runtime->scheduler;
    Thread *self = scheduler->running;
    scheduler->virtual_time += (int64_t)STEPS_PER_POLL * STEP_TIME;
    self->is_in_overtime = self->mutexes_held > 0 && !self->is_in_overtime;
    if (scheduler->live->next && !self->is_in_overtime) give_way(runtime, NULL);
    return scheduler_after_call(runtime, value(0));
}
