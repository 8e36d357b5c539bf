/* The running process: who it is, how it ends, and its signals. */
#include <errno.h>
#include <unistd.h>

#include "runtime/library/system/system.h"
#include "runtime/threads/thread.h"

#define QUERY(name)                   \
    Outcome libc_##name(Call *call) { \
        (void)call;                   \
        return value(name());         \
    }
QUERY(getpid)
QUERY(getppid)
QUERY(getpgrp)
QUERY(getuid)
QUERY(geteuid)
QUERY(getgid)
QUERY(getegid)
QUERY(setsid)

Outcome libc_getpgid(Call *call) { return value(getpgid(call_int(call, 0))); }
Outcome libc_setpgid(Call *call) { return value(setpgid(call_int(call, 0), call_int(call, 1))); }

Outcome libc__exit(Call *call) {
    call->runtime->skips_flush = true;
    ending_exit(call->runtime, call->at[0].word);
}

Outcome libc__Exit(Call *call) { return libc__exit(call); }

Outcome libc_signal(Call *call) {
    Word handler = call->at[1].word;
    if (handler != HANDLER_DEFAULT && handler != HANDLER_IGNORE && handler != HANDLER_ERROR)
        access_block(call->runtime, handler, BLOCK_FUNCTION, "a function, SIG_DFL or SIG_IGN");
    return value(signals_install(call->runtime, call_int(call, 0), handler));
}

/* `target` is as kill takes it. */
static void tell_if_dying(const Call *call, pid_t target, int number) {
    const RuntimeObserver *observer = call->runtime->observer;
    if (!observer || !observer->watches_signals || !signals_kills_at_once(number)) return;
    if (target == getpid() || target == 0 || target == -getpgrp())
        observer->dying(observer->context, ending_by_signal(number));
}

/* A signal that a process sends itself is handled before the call returns. */
static Outcome sent(const Call *call, int result) {
    Outcome handled = signals_deliver(call->runtime);
    return raised(handled) ? handled : value(result);
}

Outcome libc_kill(Call *call) {
    tell_if_dying(call, call_int(call, 0), call_int(call, 1));
    return sent(call, kill(call_int(call, 0), call_int(call, 1)));
}

Outcome libc_raise(Call *call) {
    tell_if_dying(call, getpid(), call_int(call, 0));
    return sent(call, raise(call_int(call, 0)));
}

Outcome libc_killpg(Call *call) {
    pid_t group = call_int(call, 0);
    if (group >= 0) tell_if_dying(call, -group, call_int(call, 1));
    return sent(call, killpg(group, call_int(call, 1)));
}

Outcome libc_alarm(Call *call) {
    call->runtime->scheduler->signals.has_set_alarm = true;
    return value(alarm((unsigned)call_int(call, 0)));
}

Outcome libc_pause(Call *call) {
    Outcome handled = scheduler_wait(call->runtime, &(Wait){.kind = WAIT_SIGNAL});
    return raised(handled) ? handled : system_failure(EINTR);
}
