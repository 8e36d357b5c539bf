/* The threads of a run, from creation to join. Each is a fiber; scheduler.h says which one runs. */
#pragma once

#include "runtime/threads/scheduler.h"
#include "runtime/threads/signals.h"
#include "support/fiber.h"

/* A thread counts until it is joined, or has ended detached. */
enum { MAX_THREADS = 16384 };
enum { MAX_SPARE_STACKS = 8, BUCKET_COUNT = 251 };

typedef struct Thread {
    uint32_t number; /* 0 is the first; none is used twice */
    Fiber fiber;
    Stack stack;
    Word function;
    SiteId created_at;
    Outcome argument, result;
    Wait *wait; /* the innermost, or NULL */
    uint32_t mutexes_held;
    bool is_in_overtime; /* its turn is over as soon as it holds no mutex */
    bool is_blocked, has_ended, is_detached, is_being_joined;
    struct Thread *prev, *next;             /* among the live */
    struct Thread **queue, *ahead, *behind; /* see turns.h */
    struct Thread *next_in_bucket;
} Thread;

typedef struct Scheduler {
    Thread *live;                    /* the oldest first */
    Thread *by_number[BUCKET_COUNT]; /* those too that have ended and are not joined yet */
    Thread *running;
    Thread *departed; /* has just ended, on a stack that the next to run gives back */
    uint32_t thread_count, next_number;
    Stack spares[MAX_SPARE_STACKS]; /* a fresh stack costs page faults */
    uint32_t spare_count;
    Fiber host; /* the caller of runtime_run */

    Thread *ready;
    Thread *sleepers;                 /* by their deadline */
    Thread *watchers;                 /* of a descriptor or a child */
    Wait *waits_by_key[BUCKET_COUNT]; /* the oldest first */
    int64_t virtual_time;
    LIST(struct pollfd) awaited; /* scratch space for an idle scheduler */
    Signals signals;
} Scheduler;

/* A thread that will call `function`, or main if it is the first; it is ready.
 * NULL if the host has no room. */
Thread *thread_create(Runtime *runtime, Word function, Outcome argument);
/* The thread of that number, or NULL if it is gone or never was. */
Thread *thread_find(const Scheduler *scheduler, Word number);
/* Returns when it is the caller's turn again. */
void thread_switch(Runtime *runtime, Thread *next);
/* Frees a thread that will not run again. */
void thread_forget(Scheduler *scheduler, Thread *thread);
/* In a forked child, only the running thread goes on. The others' variables stay readable. */
void thread_strand_others(Scheduler *scheduler);
void thread_discard_all(Scheduler *scheduler);

/* In scheduler.c: takes the thread out of its innermost wait. */
void scheduler_leave_wait(Scheduler *scheduler, Thread *thread);
