/* Recognises a deadlock, and explains it. */
#include "runtime/threads/deadlock.h"

#include "runtime/ending.h"

enum { MAX_NOTES = 20 };

static bool only_a_thread_can_end(const Wait *wait, const Signals *signals) {
    if (wait->kind < WAIT_THREAD) return false;
    return wait->kind != WAIT_SEMAPHORE || !signals->handled; /* a handler may call sem_post */
}

bool deadlock_is_certain(const Runtime *runtime) {
    const Signals *signals = &runtime->scheduler->signals;
    if (runtime->scheduler->sleepers || runtime->scheduler->watchers) return false;
    for (const Thread *thread = runtime->scheduler->live; thread; thread = thread->next)
        if (!only_a_thread_can_end(thread->wait, signals)) return false;
    bool relative_may_signal = signals->handled && (runtime->used & PMC_USED_PROCESSES);
    return !relative_may_signal && !signals_alarm_is_set(signals) && !signals_are_pending(signals);
}

static const char *name_of(Runtime *runtime, Word number) {
    return number ? arena_printf(runtime->arena, "thread %ld", (long)number) : "the main thread";
}

static const char *describe_mutex(Runtime *runtime, const Wait *wait) {
    uint32_t number = wait->holder(runtime, wait->key);
    if (number == wait->thread->number) return "for a mutex that it holds itself";
    const Thread *holder = thread_find(runtime->scheduler, number);
    return arena_printf(runtime->arena, "for a mutex that %s %s", name_of(runtime, number),
                        holder && !holder->has_ended ? "holds" : "still held when it ended");
}

static const char *describe(Runtime *runtime, const Wait *wait) {
    switch (wait->kind) {
    case WAIT_THREAD:
        return arena_printf(runtime->arena, "for %s to end", name_of(runtime, wait->key));
    case WAIT_MUTEX: return describe_mutex(runtime, wait);
    case WAIT_CONDITION: return "for a condition variable to be signalled";
    case WAIT_SEMAPHORE: return "for a semaphore that is 0";
    default: return "for more threads to reach a barrier";
    }
}

void deadlock_report(Runtime *runtime) {
    unsigned count = 0;
    for (const Thread *thread = runtime->scheduler->live; thread; thread = thread->next) {
        if (++count > MAX_NOTES) continue;
        ending_note(runtime, runtime->sites[thread->wait->site].span, "%s waits %s",
                    name_of(runtime, thread->number), describe(runtime, thread->wait));
    }
    if (count > MAX_NOTES) ending_note(runtime, (Span){0}, "and %u more", count - MAX_NOTES);
    const Thread *self = runtime->scheduler->running;
    ending_stuck(runtime, "some thread can take a step",
                 "deadlock: %s waits %s, and no thread can run", name_of(runtime, self->number),
                 describe(runtime, self->wait));
}
