/* POSIX threads. A pthread_t is a thread's number plus 1, and an attribute object is one word. */
#include <errno.h>
#include <pthread.h>

#include "runtime/library/system/system.h"
#include "runtime/threads/thread.h"

static Word handle_of(const Thread *thread) { return (Word)thread->number + 1; }

static Thread *first_argument(const Call *call) {
    return thread_find(call->runtime->scheduler, word_sub(call->at[0].word, 1));
}

Outcome libc_pthread_attr_init(Call *call) {
    access_store(call->runtime, call->at[0].word, value(PTHREAD_CREATE_JOINABLE));
    return value(0);
}

Outcome libc_pthread_attr_setdetachstate(Call *call) {
    int state = call_int(call, 1);
    if (state != PTHREAD_CREATE_JOINABLE && state != PTHREAD_CREATE_DETACHED) return value(EINVAL);
    access_store(call->runtime, call->at[0].word, value(state));
    return value(0);
}

/* --max-depth sizes every stack. */
Outcome libc_pthread_attr_setstacksize(Call *call) {
    access_room(call->runtime, call->at[0].word);
    return value(call_size(call, 1) < (size_t)PTHREAD_STACK_MIN ? EINVAL : 0);
}

Outcome libc_pthread_attr_destroy(Call *call) {
    access_room(call->runtime, call->at[0].word);
    return value(0);
}

/* The creator goes on; the new thread starts at its turn. */
Outcome libc_pthread_create(Call *call) {
    Runtime *runtime = call->runtime;
    Word handle = call->at[0].word, attributes = call->at[1].word, function = call->at[2].word;
    access_writable(runtime, handle, WORD_BYTES);
    bool is_detached = attributes && access_load(runtime, attributes).v == PTHREAD_CREATE_DETACHED;
    access_block(runtime, function, BLOCK_FUNCTION, "a function");
    if (runtime->scheduler->thread_count >= MAX_THREADS)
        ending_budget(runtime, "more than %d threads are running or have not been joined",
                      MAX_THREADS);

    Thread *thread = thread_create(runtime, function, call_argument(call, 3));
    if (!thread) return value(EAGAIN);
    thread->is_detached = is_detached;
    access_store(runtime, handle, value(handle_of(thread)));
    if (runtime->observer && runtime->observer->created_thread)
        runtime->observer->created_thread(runtime->observer->context, thread->number);
    return value(0);
}

Outcome libc_pthread_join(Call *call) {
    Runtime *runtime = call->runtime;
    Word result_address = call->at[1].word;
    if (result_address) access_writable(runtime, result_address, WORD_BYTES);
    Thread *thread = first_argument(call);
    if (!thread) return value(ESRCH);
    if (thread == runtime->scheduler->running) return value(EDEADLK);
    if (thread->is_detached || thread->is_being_joined) return value(EINVAL);

    if (!thread->has_ended) {
        thread->is_being_joined = true;
        Outcome waited = scheduler_wait(runtime, &(Wait){WAIT_THREAD, .key = thread->number});
        thread->is_being_joined = false;
        if (raised(waited)) return waited;
    }
    if (result_address) access_store(runtime, result_address, thread->result);
    thread_forget(runtime->scheduler, thread);
    return value(0);
}

Outcome libc_pthread_detach(Call *call) {
    Thread *thread = first_argument(call);
    if (!thread) return value(ESRCH);
    if (thread->is_detached) return value(EINVAL);
    if (thread->is_being_joined) return value(0);
    thread->is_detached = true;
    if (thread->has_ended) thread_forget(call->runtime->scheduler, thread);
    return value(0);
}

Outcome libc_pthread_exit(Call *call) {
    Outcome result = call_argument(call, 0);
    Runtime *runtime = call->runtime;
    runtime->evaluator.abandon_thread(runtime->evaluator.context);
    runtime_end_thread(runtime, result);
}

Outcome libc_pthread_self(Call *call) {
    return value(handle_of(call->runtime->scheduler->running));
}
Outcome libc_pthread_equal(Call *call) { return value(call->at[0].word == call->at[1].word); }

Outcome libc_sched_yield(Call *call) {
    scheduler_yield(call->runtime);
    return value(0);
}
