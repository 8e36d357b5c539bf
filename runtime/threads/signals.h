/* The program's signal handlers. The host's handler only records that a signal has arrived; the
 * ±C one runs at the next poll, library call or wait. A signal that would kill the process can be
 * watched for in the same way, so that a derivation is written first. */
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
    SignalSet watched;     /* are caught even when they have none, and then end the run */
    SignalSet caught;      /* by the host's handler, for either reason */
    SignalSet in_progress; /* whose handler is running */
    SignalSet changed;     /* whose `original` is to be put back */
    bool has_set_alarm;
    struct Disposition {
        Word handler;
        struct sigaction original;
    } * dispositions; /* by number; made when the first is changed */
} Signals;

/* As `signal`: gives the previous handler, or HANDLER_ERROR with errno set. */
Word signals_install(Runtime *runtime, int number, Word handler);
/* From now on, a signal that would kill the process ends the run instead, as PMC_SIGNAL. SIGKILL
 * cannot be caught, and SIGQUIT is left as a way out. */
void signals_watch(Runtime *runtime);
/* Would it kill the process, watched or not? */
bool signals_kills_at_once(int number);
/* A watched signal that has arrived and has no handler, or 0. */
int signals_fatal(const Signals *signals);
/* Is a handler waiting to be run, or a fatal signal to be heeded? */
bool signals_are_pending(const Signals *signals);
/* Runs those handlers, here. The flag of the result is nil, or an exception that one threw. */
Outcome signals_deliver(Runtime *runtime);
/* Runs the handler of one signal, if it has one and is not blocked. Likewise. */
Outcome signals_run_handler(Runtime *runtime, int number);
bool signals_alarm_is_set(const Signals *signals);

/* As ppoll, but it does not sleep if a signal is pending. A NULL timeout is for ever. */
int signals_poll(const Signals *signals, struct pollfd *descriptors, size_t count,
                 const struct timespec *timeout);
/* As fork: the child starts with no signal pending, and watches for none. */
pid_t signals_fork(Runtime *runtime);
/* Cancels the alarm, and gives the host its dispositions back. If the process is about to end,
 * they are left blocked: compiled code would handle or ignore them to the last. */
void signals_restore(Signals *signals, bool process_ends);
