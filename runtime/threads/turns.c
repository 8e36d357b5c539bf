/* Threads run in the order in which they became ready. The host's clock never chooses one, so a run
 * that reads no outside input interleaves its threads the same way each time. */
#include "runtime/threads/turns.h"

#include <sys/wait.h>
#include <utlist.h>

#include "runtime/threads/deadlock.h"

/* Between two looks at a child, which ppoll cannot wait for. */
enum { CHILD_PERIOD = 1000 * MICROSECOND };

void turns_remove(Thread *thread) {
    if (thread->queue) DL_DELETE2(*thread->queue, thread, ahead, behind);
    thread->queue = NULL;
    thread->is_blocked = false;
}

static void join_queue(Thread **queue, Thread *thread) {
    DL_APPEND2(*queue, thread, ahead, behind);
    thread->queue = queue;
}

void turns_make_ready(Scheduler *scheduler, Thread *thread) {
    turns_remove(thread);
    join_queue(&scheduler->ready, thread);
}

static int64_t waking_time(const Thread *thread) { return thread->wait->deadline->virtual_time; }

/* The search is from the back, where a new sleeper usually belongs. */
static void join_sleepers(Thread **sleepers, Thread *thread) {
    Thread *earlier = *sleepers ? (*sleepers)->ahead : NULL;
    while (earlier && waking_time(earlier) > waking_time(thread))
        earlier = earlier == *sleepers ? NULL : earlier->ahead;
    DL_APPEND_ELEM2(*sleepers, earlier, thread, ahead, behind);
    thread->queue = sleepers;
}

void turns_block(Scheduler *scheduler, Thread *thread) {
    const Wait *wait = thread->wait;
    thread->is_blocked = true;
    if (wait->deadline)
        join_sleepers(&scheduler->sleepers, thread);
    else if (wait->kind == WAIT_DESCRIPTOR || wait->kind == WAIT_CHILD)
        join_queue(&scheduler->watchers, thread);
}

/* Would waitpid return at once? That includes failing. */
static bool child_has_news(pid_t pid, int options) {
    idtype_t type = pid > 0 ? P_PID : pid == -1 ? P_ALL : P_PGID;
    id_t id = pid > 0 ? (id_t)pid : 0 - (id_t)pid;
    siginfo_t news = {0};
    return waitid(type, id, &news, options | WEXITED | WNOHANG | WNOWAIT) != 0 || news.si_pid != 0;
}

bool turns_is_satisfied(Wait *wait) {
    switch (wait->kind) {
    case WAIT_DESCRIPTOR: return poll(&wait->descriptor, 1, 0) > 0;
    case WAIT_CHILD: return child_has_news(wait->child.pid, wait->child.options);
    default: return wait->was_woken;
    }
}

bool turns_is_due(const Scheduler *scheduler, const Wait *wait) {
    return wait->deadline && wait->deadline->virtual_time <= scheduler->virtual_time;
}

void turns_gather(Scheduler *scheduler) {
    if (signals_are_pending(&scheduler->signals) && scheduler->live->is_blocked)
        turns_make_ready(scheduler, scheduler->live);
    while (scheduler->sleepers && turns_is_due(scheduler, scheduler->sleepers->wait))
        turns_make_ready(scheduler, scheduler->sleepers);
    Thread *thread, *following;
    DL_FOREACH_SAFE2(scheduler->watchers, thread, following, behind) {
        if (turns_is_satisfied(thread->wait)) turns_make_ready(scheduler, thread);
    }
}

/* A signal cuts it short, and so does one of the descriptors in `awaited`. */
static void host_sleep(const Scheduler *scheduler, size_t descriptor_count, int64_t duration) {
    struct timespec timeout = {duration / SECOND, duration % SECOND};
    signals_poll(&scheduler->signals, scheduler->awaited.at, descriptor_count,
                 duration == FOR_EVER ? NULL : &timeout);
}

void turns_sleep_out(const Scheduler *scheduler, const Deadline *deadline) {
    host_sleep(scheduler, 0, scheduler_time_left(deadline));
}

/* No thread can run: sleeps until that may have changed, and the virtual clock catches up. */
static void idle(Runtime *runtime) {
    Scheduler *scheduler = runtime->scheduler;
    const Deadline *first = scheduler->sleepers ? scheduler->sleepers->wait->deadline : NULL;
    int64_t duration = first ? scheduler_time_left(first) : FOR_EVER;
    scheduler->awaited.count = 0;
    for (const Thread *thread = scheduler->watchers; thread; thread = thread->behind) {
        if (thread->wait->kind == WAIT_DESCRIPTOR)
            LIST_PUSH(runtime->arena, &scheduler->awaited, thread->wait->descriptor);
        else if (duration > CHILD_PERIOD)
            duration = CHILD_PERIOD;
    }
    if (duration > 0) host_sleep(scheduler, scheduler->awaited.count, duration);
    int64_t reached = first ? first->virtual_time - scheduler_time_left(first) : 0;
    if (reached > scheduler->virtual_time) scheduler->virtual_time = reached;
}

Thread *turns_next(Runtime *runtime) {
    Scheduler *scheduler = runtime->scheduler;
    while (!scheduler->ready) {
        if (deadlock_is_certain(runtime)) return scheduler->live;
        idle(runtime);
        turns_gather(scheduler);
    }
    Thread *next = scheduler->ready;
    turns_remove(next);
    return next;
}
