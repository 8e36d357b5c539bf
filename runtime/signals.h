/* The program's signal handlers. The host's handler only records that a signal has arrived; the
 * ±C one runs at the next poll, library call or wait. */
#pragma once

#include <poll.h>
#include <signal.h>
#include <sys/types.h>

#include "runtime/runtime.h"

/* What `signal` takes and gives besides a function's address. */
enum { HANDLER_ERROR = -1, HANDLER_DEFAULT = 0, HANDLER_IGNORE = 1 };

typedef uint64_t SignalSet; /* bit n - 1 is signal n */

/* A zeroed one has changed nothing. */
typedef struct {
    SignalSet handled;     /* have a ±C handler */
    SignalSet in_progress; /* whose handler is running */
    SignalSet changed;     /* whose `original` is to be put back */
    bool has_set_alarm;
    struct Disposition {
        Word handler;
        struct sigaction original;
    } * dispositions; /* by number; made by the first call of `signal` */
} Signals;

/* As `signal`: gives the previous handler, or HANDLER_ERROR with errno set. */
Word signals_install(Runtime *runtime, int number, Word handler);
/* Is a handler waiting to be run? */
bool signals_are_pending(const Signals *signals);
/* Runs those handlers, here. The flag of the result is nil, or an exception that one threw. */
Outcome signals_deliver(Runtime *runtime);
/* Runs the handler of one signal, if it has one and is not blocked. Likewise. */
Outcome signals_run_handler(Runtime *runtime, int number);
bool signals_alarm_is_set(const Signals *signals);

/* As ppoll, but it does not sleep if a signal is pending. A NULL timeout is for ever. */
int signals_poll(const Signals *signals, struct pollfd *descriptors, size_t count,
                 const struct timespec *timeout);
/* As fork: the child starts with no signal pending. */
pid_t signals_fork(void);
/* Cancels the alarm, and gives the host its dispositions back. If the process is about to end,
 * they are left blocked: compiled code would handle or ignore them to the last. */
void signals_restore(Signals *signals, bool process_ends);
