/* Threads take turns in the order of their creation. Nothing here consults the host's clock to
 * choose one, so a run that reads no outside input interleaves its threads the same way each time.
 */
#include "runtime/scheduler.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/wait.h>
#include <time.h>
#include <utlist.h>

#include "runtime/deadlock.h"

/* What things add to the virtual clock, in nanoseconds: about what they take. */
enum {
    STEP_TIME = 20,
    LIBRARY_CALL_TIME = 50,
    SWITCH_TIME = MICROSECOND,
    TIMER_SLACK = 50 * MICROSECOND, /* Linux oversleeps, so many short sleeps outlast a long one */
};

/* Between two looks at a child, which ppoll cannot wait for. */
enum { CHILD_PERIOD = 1000 * MICROSECOND };
#define FOR_EVER INT64_MAX

static int64_t real_time(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * SECOND + now.tv_nsec;
}

static int64_t later_by(int64_t time, int64_t duration) {
    return duration < FOR_EVER - time ? time + duration : FOR_EVER;
}

Deadline scheduler_deadline(Runtime *runtime, int64_t duration) {
    /* The tick makes equal sleeps end in the order in which they began. */
    int64_t now = ++runtime->scheduler->virtual_time;
    return (Deadline){later_by(now + TIMER_SLACK, duration), later_by(real_time(), duration)};
}

int64_t scheduler_time_left(const Deadline *deadline) {
    int64_t left = deadline->real_time - real_time();
    return left > 0 ? left : 0;
}

/* Would waitpid return at once? That includes failing. */
static bool child_has_news(pid_t pid, int options) {
    idtype_t type = pid > 0 ? P_PID : pid == -1 ? P_ALL : P_PGID;
    id_t id = pid > 0 ? (id_t)pid : 0 - (id_t)pid;
    siginfo_t news = {0};
    return waitid(type, id, &news, options | WEXITED | WNOHANG | WNOWAIT) != 0 || news.si_pid != 0;
}

static bool is_satisfied(Wait *wait) {
    switch (wait->kind) {
    case WAIT_DESCRIPTOR: return poll(&wait->descriptor, 1, 0) > 0;
    case WAIT_CHILD: return child_has_news(wait->child.pid, wait->child.options);
    default: return wait->was_woken;
    }
}

static bool is_due(const Scheduler *scheduler, const Wait *wait) {
    return wait->deadline && wait->deadline->virtual_time <= scheduler->virtual_time;
}

/* The oldest thread takes the signals, as the main thread does on Linux. */
static bool is_signalled(const Scheduler *scheduler, const Thread *thread) {
    return signals_are_pending(&scheduler->signals) && thread == scheduler->live;
}

static bool can_run(const Scheduler *scheduler, const Thread *thread) {
    return !thread->wait || is_due(scheduler, thread->wait) || is_satisfied(thread->wait) ||
           is_signalled(scheduler, thread);
}

/* Sleeps in the host. A signal cuts it short, and so does one of the descriptors. */
static void host_sleep(Scheduler *scheduler, size_t descriptor_count, int64_t duration) {
    struct timespec timeout = {duration / SECOND, duration % SECOND};
    signals_poll(&scheduler->signals, scheduler->awaited.at, descriptor_count,
                 duration == FOR_EVER ? NULL : &timeout);
}

/* No thread can run: sleeps until that may have changed. */
static void idle(Runtime *runtime) {
    Scheduler *scheduler = runtime->scheduler;
    const Deadline *first = NULL;
    int64_t longest = FOR_EVER;
    scheduler->awaited.count = 0;
    for (const Thread *thread = scheduler->live; thread; thread = thread->next) {
        const Wait *wait = thread->wait;
        if (wait->kind == WAIT_DESCRIPTOR)
            LIST_PUSH(runtime->arena, &scheduler->awaited, wait->descriptor);
        if (wait->kind == WAIT_CHILD) longest = CHILD_PERIOD;
        if (wait->deadline && (!first || wait->deadline->virtual_time < first->virtual_time))
            first = wait->deadline;
    }
    int64_t left = first ? scheduler_time_left(first) : FOR_EVER;
    host_sleep(scheduler, scheduler->awaited.count, left < longest ? left : longest);
    if (!first) return;
    int64_t reached = first->virtual_time - scheduler_time_left(first);
    if (reached > scheduler->virtual_time) scheduler->virtual_time = reached;
}

Thread *scheduler_choose(Runtime *runtime, Thread *first) {
    Scheduler *scheduler = runtime->scheduler;
    for (;;) {
        for (Thread *thread = first; thread; thread = thread->next)
            if (can_run(scheduler, thread)) return thread;
        for (Thread *thread = scheduler->live; thread != first; thread = thread->next)
            if (can_run(scheduler, thread)) return thread;
        if (deadlock_is_certain(runtime)) return scheduler->live;
        idle(runtime);
    }
}

static void pass_turn(Runtime *runtime) {
    int error = errno;
    thread_switch(runtime, scheduler_choose(runtime, runtime->scheduler->running->next));
    errno = error;
}

void scheduler_yield(Runtime *runtime) {
    runtime->scheduler->virtual_time += SWITCH_TIME;
    pass_turn(runtime);
}

static void block(Runtime *runtime, Wait *wait) {
    wait->thread->wait = wait;
    pass_turn(runtime);
    if (deadlock_is_certain(runtime)) deadlock_report(runtime);
    wait->thread->wait = NULL;
}

static Outcome wait_until_over(Runtime *runtime, Wait *wait) {
    Scheduler *scheduler = runtime->scheduler;
    for (;;) {
        /* In this order, a wait for a child ends before the handler of its SIGCHLD runs. */
        bool has_signal = is_signalled(scheduler, wait->thread);
        if (is_satisfied(wait)) return value(0);
        if (has_signal) {
            if (wait->deadline) wait->time_left = scheduler_time_left(wait->deadline);
            Outcome handled = signals_deliver(runtime);
            if (raised(handled) || wait->kind == WAIT_SIGNAL) return handled;
        } else if (!is_due(scheduler, wait) || signals_are_pending(&scheduler->signals)) {
            block(runtime, wait);
        } else if (scheduler_time_left(wait->deadline) > 0) {
            host_sleep(scheduler, 0, scheduler_time_left(wait->deadline));
        } else {
            wait->has_timed_out = true;
            return value(0);
        }
    }
}

Outcome scheduler_wait(Runtime *runtime, Wait *wait) {
    Scheduler *scheduler = runtime->scheduler;
    int error = errno;
    wait->thread = scheduler->running;
    wait->site = runtime->site;
    if (!wait->deadline) scheduler->virtual_time += SWITCH_TIME;
    DL_APPEND(scheduler->waits, wait);
    Outcome outcome = wait_until_over(runtime, wait);
    DL_DELETE(scheduler->waits, wait);
    errno = error;
    return outcome;
}

size_t scheduler_wake(Runtime *runtime, WaitKind kind, Word key, size_t count) {
    size_t woken = 0;
    for (Wait *wait = runtime->scheduler->waits; wait && woken < count; wait = wait->next) {
        if (wait->kind != kind || wait->key != key || wait->was_woken) continue;
        wait->was_woken = true;
        woken++;
    }
    return woken;
}

bool scheduler_is_alone(const Runtime *runtime) {
    return !runtime->scheduler->live->next && !runtime->scheduler->signals.handled;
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
    if (!scheduler->signals.handled || raised(result)) return result;
    if (!is_signalled(scheduler, scheduler->running)) return result;
    Outcome handled = signals_deliver(runtime);
    return raised(handled) ? handled : result;
}

Outcome runtime_poll(Runtime *runtime) {
    runtime->scheduler->virtual_time += (int64_t)STEPS_PER_POLL * STEP_TIME;
    if (runtime->scheduler->live->next) pass_turn(runtime);
    return scheduler_after_call(runtime, value(0));
}
