/* Everything that a running program has besides its tree: memory, library, threads, and the way
 * out of a run. It knows no syntax; it calls back into ±C through its Evaluator. */
#pragma once

#include "pmc.h"
#include "runtime/memory/memory.h"
#include "runtime/outcome.h"
#include "semantics/ending.h"
#include "support/prelude.h"

/* A thread's stack. The C stack grows down from its top, and ±C's frames up from its bottom. */
typedef struct {
    Word *slots;
    Shadow *shadows; /* one for each slot, under --strict */
    size_t size;     /* in bytes */
} Stack;

typedef struct {
    void *context;
    /* Runs on the first thread, and ends with ending_exit or ending_uncaught. */
    void (*run_main)(void *context, Stack stack);
    /* Runs on each other thread: calls the function, and ends with runtime_end_thread. */
    void (*run_thread)(void *context, Stack stack, Word function, Outcome argument);
    /* Calls the function at an address from within the library or a poll. The flag is nil or an
     * exception, which the library passes on at once. */
    Outcome (*call)(void *context, Word function, const Outcome *arguments, size_t count);
    /* Calls `away`, during which other threads run, and then takes up this one's calls again. */
    void (*suspend)(void *context, void (*away)(void *argument), void *argument);
    /* The running thread ends in mid-call, by pthread_exit: its frames are about to vanish. */
    void (*abandon_thread)(void *context);
    /* The run is ending; the running thread's stack is still there to be read. */
    void (*halting)(void *context);
    const char *(*exception_name)(void *context, Flag flag);
} Evaluator;

/* Told what the library does, for the derivation. */
typedef struct {
    void *context;
    bool keeps_output;    /* what goes to standard output is told here and not written */
    bool watches_signals; /* one that would kill the process ends the run instead */
    void (*output)(void *context, int descriptor, const char *bytes, size_t size); /* 1 or 2 */
    void (*switched_thread)(void *context, uint32_t thread); /* 0 is the first */
    void (*created_thread)(void *context, uint32_t thread);
    void (*forked)(void *context);            /* in the child */
    void (*replacing)(void *context);         /* exec is about to replace the process */
    void (*dying)(void *context, Ending how); /* by a signal of its own that cannot be caught */
} RuntimeObserver;

typedef struct Runtime {
    Memory memory;

    /* Given by the evaluator before runtime_run. */
    const PmcOptions *options; /* with every default filled in */
    Arena *arena;              /* for the Ending, which outlives the run */
    Evaluator evaluator;
    const RuntimeObserver *observer; /* or NULL */
    const Site *sites;
    /* The globals stdin, stdout and stderr, which the library fills. */
    Word *standard_streams[STANDARD_STREAM_COUNT];
    SiteId site;      /* of the library call in progress */
    bool skips_flush; /* the run ends by _exit, which loses buffered output */

    /* Left for the evaluator after it. */
    Ending ending;
    unsigned used; /* PMC_USED_ bits */
    bool is_forked_child;

    struct Library *library;
    struct Scheduler *scheduler;
    struct System *system;
} Runtime;

/* Starts the library and the first thread, and returns when the run has ended. By then the
 * program's output is flushed, its files are closed and its signal handlers are gone. */
void runtime_run(Runtime *runtime);

/* The evaluator polls after this many steps: handlers run, and another thread may take its turn.
 * The flag of the result is nil, or an exception that a handler threw. */
enum { STEPS_PER_POLL = 1024 };
Outcome runtime_poll(Runtime *runtime);
/* The running thread has given its result. The run ends if that is an exception, or if the thread
 * was the last. */
_Noreturn void runtime_end_thread(Runtime *runtime, Outcome result);
/* Switches to the caller of runtime_run, for good. The Ending is already filled in. */
_Noreturn void runtime_halt(Runtime *runtime);
