/* Catches signals in the host, and hands them to ±C handlers. */
#include "runtime/threads/signals.h"

#include <errno.h>
#include <stdatomic.h>
#include <sys/time.h>
#include <unistd.h>

#include "runtime/ending.h"
#include "runtime/threads/thread.h"

enum { LAST_SIGNAL = 64 };

/* The signals that were caught and not yet delivered: the one mutable global. */
static _Atomic SignalSet arrived;

static SignalSet only(int number) { return (SignalSet)1 << (number - 1); }
static int lowest(SignalSet set) { return __builtin_ctzll(set) + 1; }

/* Raised by the processor, and not sent by a process. */
static bool is_host_fault(int number, const siginfo_t *origin) {
    return (number == SIGSEGV || number == SIGBUS || number == SIGFPE || number == SIGILL) &&
           origin->si_code > 0;
}

/* A faulting instruction is tried again on return, so it must then kill the process. */
static void record_arrival(int number, siginfo_t *origin, void *context) {
    (void)context;
    if (is_host_fault(number, origin))
        signal(number, SIG_DFL);
    else
        arrived |= only(number);
}

/* A fatal signal restarts no call of the host, which might never return. */
static struct sigaction host_action(Word handler, bool is_watched) {
    if (handler == HANDLER_DEFAULT && is_watched)
        return (struct sigaction){.sa_sigaction = record_arrival, .sa_flags = SA_SIGINFO};
    if (handler == HANDLER_DEFAULT) return (struct sigaction){.sa_handler = SIG_DFL};
    if (handler == HANDLER_IGNORE) return (struct sigaction){.sa_handler = SIG_IGN};
    return (struct sigaction){.sa_sigaction = record_arrival, .sa_flags = SA_SIGINFO | SA_RESTART};
}

Word signals_install(Runtime *runtime, int number, Word handler) {
    Signals *signals = &runtime->scheduler->signals;
    if (number < 1 || number > LAST_SIGNAL || handler == HANDLER_ERROR) {
        errno = EINVAL;
        return HANDLER_ERROR;
    }
    if (!signals->dispositions)
        signals->dispositions = ARENA_ARRAY(runtime->arena, struct Disposition, LAST_SIGNAL + 1);

    struct sigaction action = host_action(handler, signals->watched & only(number)), old;
    if (sigaction(number, &action, &old) != 0) return HANDLER_ERROR;
    struct Disposition *disposition = &signals->dispositions[number];
    if (!(signals->changed & only(number))) {
        signals->changed |= only(number);
        disposition->original = old;
        disposition->handler = old.sa_handler == SIG_IGN ? HANDLER_IGNORE : HANDLER_DEFAULT;
    }
    Word previous = disposition->handler;
    disposition->handler = handler;

    signals->handled &= ~only(number);
    signals->caught &= ~only(number);
    if (handler != HANDLER_DEFAULT && handler != HANDLER_IGNORE) signals->handled |= only(number);
    if (action.sa_flags & SA_SIGINFO)
        signals->caught |= only(number);
    else if (atomic_fetch_and(&arrived, ~only(number)) & only(number))
        raise(number); /* the old handler has not had it yet, so it meets the new disposition */
    return previous;
}

static bool has_default_action(int number) {
    struct sigaction action;
    return sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_DFL;
}

void signals_watch(Runtime *runtime) {
    SignalSet harmless = only(SIGCHLD) | only(SIGCONT) | only(SIGURG) | only(SIGWINCH) |
                         only(SIGSTOP) | only(SIGTSTP) | only(SIGTTIN) | only(SIGTTOU);
    SignalSet watched = ~(harmless | only(SIGKILL) | only(SIGQUIT));
    runtime->scheduler->signals.watched = watched;
    for (SignalSet set = watched; set; set &= set - 1)
        if (has_default_action(lowest(set))) signals_install(runtime, lowest(set), HANDLER_DEFAULT);
}

bool signals_kills_at_once(int number) {
    return number == SIGKILL || (number == SIGQUIT && has_default_action(number));
}

static SignalSet unhandled(const Signals *signals) { return signals->caught & ~signals->handled; }

int signals_fatal(const Signals *signals) {
    SignalSet set = arrived & unhandled(signals);
    return set ? lowest(set) : 0;
}

static SignalSet pending(const Signals *signals) {
    return arrived & signals->caught & ~signals->in_progress;
}

bool signals_are_pending(const Signals *signals) { return pending(signals) != 0; }

/* Gives the mask as it was. */
static sigset_t block(int number) {
    sigset_t blocked, before;
    sigemptyset(&blocked);
    sigaddset(&blocked, number);
    sigprocmask(SIG_BLOCK, &blocked, &before);
    return before;
}

/* The signal is blocked while its handler runs. */
Outcome signals_run_handler(Runtime *runtime, int number) {
    Signals *signals = &runtime->scheduler->signals;
    if (!(signals->handled & ~signals->in_progress & only(number))) return value(0);
    sigset_t before = block(number);
    arrived &= ~only(number);
    signals->in_progress |= only(number);

    Outcome argument = value(number);
    Outcome outcome = runtime->evaluator.call(runtime->evaluator.context,
                                              signals->dispositions[number].handler, &argument, 1);

    signals->in_progress &= ~only(number);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return outcome;
}

Outcome signals_deliver(Runtime *runtime) {
    const Signals *signals = &runtime->scheduler->signals;
    int error = errno;
    SiteId site = runtime->site;
    Outcome outcome = value(0);
    for (SignalSet set; !raised(outcome) && (set = pending(signals));) {
        if (set & unhandled(signals)) ending_signal(runtime, lowest(set & unhandled(signals)));
        outcome = signals_run_handler(runtime, lowest(set));
    }
    runtime->site = site;
    errno = error;
    return outcome;
}

bool signals_alarm_is_set(const Signals *signals) {
    struct itimerval timer;
    return signals->has_set_alarm && getitimer(ITIMER_REAL, &timer) == 0 &&
           timerisset(&timer.it_value);
}

static sigset_t block_all(void) {
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    return before;
}

/* ppoll unblocks and sleeps in one step, so no signal slips in between the test and the sleep. */
int signals_poll(const Signals *signals, struct pollfd *descriptors, size_t count,
                 const struct timespec *timeout) {
    sigset_t before = block_all();
    int ready = pending(signals) ? -1 : ppoll(descriptors, count, timeout, &before);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return ready;
}

static void stop_watching(Runtime *runtime) {
    Signals *signals = &runtime->scheduler->signals;
    signals->watched = 0;
    for (SignalSet set = unhandled(signals); set; set &= set - 1)
        signals_install(runtime, lowest(set), HANDLER_DEFAULT);
}

pid_t signals_fork(Runtime *runtime) {
    sigset_t before = block_all();
    pid_t child = fork();
    if (child == 0) {
        arrived = 0;
        stop_watching(runtime);
    }
    sigprocmask(SIG_SETMASK, &before, NULL);
    return child;
}

void signals_restore(Signals *signals, bool process_ends) {
    if (signals->has_set_alarm) alarm(0);
    for (SignalSet set = signals->changed; set; set &= set - 1) {
        if (process_ends) block(lowest(set));
        sigaction(lowest(set), &signals->dispositions[lowest(set)].original, NULL);
    }
    arrived &= ~signals->changed;
    *signals = (Signals){0};
}
