/* Child processes: fork and wait. */
#include <sys/wait.h>

#include "runtime/library/system/system.h"
#include "runtime/threads/thread.h"

Outcome libc_fork(Call *call) {
    Runtime *runtime = call->runtime;
    pid_t child = signals_fork(runtime);
    if (child == 0) {
        runtime->is_forked_child = true;
        thread_strand_others(runtime->scheduler);
        if (runtime->observer && runtime->observer->forked)
            runtime->observer->forked(runtime->observer->context);
    }
    return value(child);
}

/* POSIX lets the child of vfork do nothing but exec or _exit, so a fork will do. */
Outcome libc_vfork(Call *call) { return libc_fork(call); }

Outcome children_wait(Runtime *runtime, pid_t pid, int *status, int options) {
    if (!(options & WNOHANG) && !scheduler_is_alone(runtime)) {
        Outcome waited =
            scheduler_wait(runtime, &(Wait){.kind = WAIT_CHILD, .child = {pid, options}});
        if (raised(waited)) return waited;
    }
    return value(waitpid(pid, status, options));
}

static Outcome wait_for(const Call *call, pid_t pid, Word status_address, int options) {
    int status = 0;
    if (status_address) access_writable(call->runtime, status_address, sizeof status);
    Outcome child = children_wait(call->runtime, pid, &status, options);
    if (!raised(child) && child.v > 0 && status_address)
        call_store(call, status_address, status, sizeof status);
    return child;
}

Outcome libc_wait(Call *call) { return wait_for(call, -1, call->at[0].word, 0); }

Outcome libc_waitpid(Call *call) {
    return wait_for(call, call_int(call, 0), call->at[1].word, call_int(call, 2));
}

/* In C these are macros of <sys/wait.h>. */
#define STATUS_QUERY(name) \
    Outcome libc_##name(Call *call) { return value(name(call_int(call, 0))); }
STATUS_QUERY(WIFEXITED)
STATUS_QUERY(WEXITSTATUS)
STATUS_QUERY(WIFSIGNALED)
STATUS_QUERY(WTERMSIG)
STATUS_QUERY(WIFSTOPPED)
STATUS_QUERY(WSTOPSIG)
