/* Whose turn it is. One thread runs at a time, until a poll or until it has to wait.
 *
 * Other threads and signal handlers run inside these functions, so host pointers into μ and
 * streams must be looked up again afterwards. Where one gives an Outcome, its flag is nil or an
 * exception that a handler threw, which the caller passes on at once. They all keep errno. */
#pragma once

#include <poll.h>
#include <sys/types.h>

#include "runtime/runtime.h"

/* With one thread and no signal to catch, a call may simply block in the host. */
bool scheduler_is_alone(const Runtime *runtime);
/* Returns when a read (POLLIN) or a write (POLLOUT) would not block; at once if alone. */
Outcome scheduler_await_descriptor(Runtime *runtime, int descriptor, short events);
/* Ends each library call: runs the handlers of the signals that have arrived, and gives `result`
 * unless one of them threw. */
Outcome scheduler_after_call(Runtime *runtime, Outcome result);

/* Lets each other thread that can run take a turn. */
void scheduler_yield(Runtime *runtime);

typedef enum {
    WAIT_SIGNAL, /* for nothing else: a handler ends it, as it does pause and sleep */
    WAIT_DESCRIPTOR,
    WAIT_CHILD,
    WAIT_THREAD, /* this and those below last until scheduler_wake names their kind and key */
    WAIT_MUTEX,
    WAIT_CONDITION,
    WAIT_SEMAPHORE,
    WAIT_BARRIER,
} WaitKind;

/* Times are in nanoseconds. */
enum { MICROSECOND = 1000, SECOND = 1000000000 };
#define FOR_EVER INT64_MAX

/* A thread wakes when the run's own clock says so, which fixes the order
 * of the threads; it then sleeps on until the host's clock agrees. */
typedef struct {
    int64_t virtual_time, real_time;
} Deadline;

typedef struct Wait {
    WaitKind kind;
    union {
        struct pollfd descriptor;
        struct {
            pid_t pid;
            int options;
        } child;  /* as waitpid takes them */
        Word key; /* a thread's number, or the address of a lock */
    };
    const Deadline *deadline; /* or NULL */
    /* For the report of a deadlock: the number of the thread that holds the key. May be NULL. */
    uint32_t (*holder)(Runtime *runtime, Word key);

    /* The scheduler's. */
    bool was_woken, has_timed_out;
    int64_t time_left; /* when a signal last came */
    struct Thread *thread;
    SiteId site;
    struct Wait *interrupted; /* the one in which this thread's handler began, or NULL */
    struct Wait *prev, *next;
} Wait;

Outcome scheduler_wait(Runtime *runtime, Wait *wait);
/* Ends at most `count` waits, the oldest first. */
void scheduler_wake(Runtime *runtime, WaitKind kind, Word key, size_t count);
/* Ends the oldest, and lets its thread run now: else the caller could take a lock again at once,
 * and keep that thread out for ever. */
void scheduler_hand_over(Runtime *runtime, WaitKind kind, Word key);
Deadline scheduler_deadline(Runtime *runtime, int64_t duration);
/* What is left of it, by the host's clock. */
int64_t scheduler_time_left(const Deadline *deadline);
