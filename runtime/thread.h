/* The threads of a run, from creation to join. Each is a fiber; scheduler.h says which one runs. */
#pragma once

#include "runtime/fiber.h"
#include "runtime/scheduler.h"
#include "runtime/signals.h"

/* A thread counts until it is joined, or has ended detached. */
enum { MAX_THREADS = 16384 };
enum { MAX_SPARE_STACKS = 8 };

typedef struct Thread {
    uint32_t number; /* 0 is the first; none is used twice */
    Fiber fiber;
    Stack stack;
    Word function;
    SiteId created_at;
    Outcome argument, result;
    Wait *wait; /* NULL if it can run */
    bool has_ended, is_detached, is_being_joined;
    struct Thread *prev, *next;
} Thread;

typedef struct Scheduler {
    Thread *live;  /* the oldest first */
    Thread *ended; /* and not joined yet */
    Thread *running;
    Thread *departed; /* has just ended, on a stack that the next to run gives back */
    uint32_t thread_count, next_number;
    Stack spares[MAX_SPARE_STACKS]; /* a fresh stack costs page faults */
    uint32_t spare_count;
    Fiber host; /* the caller of runtime_run */

    Wait *waits; /* the oldest first */
    int64_t virtual_time;
    LIST(struct pollfd) awaited; /* scratch space for an idle scheduler */
    Signals signals;
} Scheduler;

/* A thread that will call `function`, or main if it is the first. NULL if the host has no room. */
Thread *thread_create(Runtime *runtime, Word function, Outcome argument);
/* The thread of that number, or NULL if it is gone or never was. */
Thread *thread_find(const Scheduler *scheduler, Word number);
/* Returns when it is the caller's turn again. */
void thread_switch(Runtime *runtime, Thread *next);
/* Frees a thread that has ended. */
void thread_forget(Scheduler *scheduler, Thread *thread);
/* In a forked child, only the running thread goes on. The others' variables stay readable. */
void thread_strand_others(Scheduler *scheduler);
void thread_discard_all(Scheduler *scheduler);

/* In scheduler.c: the next thread that can run, from `first` on, round the list. Sleeps until there
 * is one. In a deadlock it is the oldest, which then reports it. */
Thread *scheduler_choose(Runtime *runtime, Thread *first);
