/* Mutexes and condition variables. ±C has no sizeof, so programs guess how large they are: here a
 * mutex takes one word, and a condition variable only lends its address. */
#include <errno.h>
#include <pthread.h>
#include <string.h>

#include "runtime/library/system/system.h"
#include "runtime/threads/thread.h"

typedef struct {
    uint32_t holder; /* a thread's number */
    uint16_t depth;  /* 0 if it is free */
    uint8_t type;    /* a PTHREAD_MUTEX_ constant */
    uint8_t mark;    /* a word without MUTEX_MARK is a free mutex of the default type */
} Mutex;

enum { MUTEX_MARK = 0xA5 };

static Mutex load(Runtime *runtime, Word address) {
    Outcome word = access_load(runtime, address);
    Mutex mutex;
    memcpy(&mutex, &word.v, sizeof mutex);
    return word.shadow == DEFINED && mutex.mark == MUTEX_MARK ? mutex : (Mutex){0};
}

static void store(Runtime *runtime, Word address, Mutex mutex) {
    mutex.mark = MUTEX_MARK;
    access_write(runtime, address, &mutex, sizeof mutex);
}

static uint32_t holder_of(Runtime *runtime, Word address) { return load(runtime, address).holder; }

static bool is_mine(const Runtime *runtime, Mutex mutex) {
    return mutex.depth > 0 && mutex.holder == runtime->scheduler->running->number;
}

/* This and the next two give 0 or an error number. */
static int try_lock(Runtime *runtime, Word address) {
    Mutex mutex = load(runtime, address);
    bool nests = mutex.type == PTHREAD_MUTEX_RECURSIVE && is_mine(runtime, mutex);
    if (mutex.depth > 0 && !nests) return EBUSY;
    if (mutex.depth == UINT16_MAX) return EAGAIN;
    mutex.holder = runtime->scheduler->running->number;
    mutex.depth++;
    runtime->scheduler->running->mutexes_held++;
    store(runtime, address, mutex);
    return 0;
}

static Outcome lock(Runtime *runtime, Word address, const Deadline *deadline) {
    int error;
    while ((error = try_lock(runtime, address)) == EBUSY) {
        Mutex mutex = load(runtime, address);
        if (mutex.type == PTHREAD_MUTEX_ERRORCHECK && is_mine(runtime, mutex))
            return value(EDEADLK);
        Wait wait = {WAIT_MUTEX, .key = address, .deadline = deadline, .holder = holder_of};
        Outcome waited = scheduler_wait(runtime, &wait);
        if (raised(waited)) return waited;
        if (wait.has_timed_out) return value(ETIMEDOUT);
    }
    return value(error);
}

/* As in glibc, any thread may unlock a mutex of the default type. */
static int unlock(Runtime *runtime, Word address) {
    Mutex mutex = load(runtime, address);
    if (mutex.type != PTHREAD_MUTEX_NORMAL && !is_mine(runtime, mutex)) return EPERM;
    if (is_mine(runtime, mutex)) runtime->scheduler->running->mutexes_held--;
    if (mutex.depth > 0) mutex.depth--;
    store(runtime, address, mutex);
    return 0;
}

static bool is_type(Word type) {
    return type == PTHREAD_MUTEX_NORMAL || type == PTHREAD_MUTEX_RECURSIVE ||
           type == PTHREAD_MUTEX_ERRORCHECK;
}

Outcome libc_pthread_mutexattr_init(Call *call) {
    access_store(call->runtime, call->at[0].word, value(PTHREAD_MUTEX_NORMAL));
    return value(0);
}

Outcome libc_pthread_mutexattr_settype(Call *call) {
    if (!is_type(call_int(call, 1))) return value(EINVAL);
    access_store(call->runtime, call->at[0].word, value(call_int(call, 1)));
    return value(0);
}

Outcome libc_pthread_mutexattr_destroy(Call *call) { return libc_pthread_attr_destroy(call); }

Outcome libc_pthread_mutex_init(Call *call) {
    Word attributes = call->at[1].word;
    Word type = attributes ? access_load(call->runtime, attributes).v : PTHREAD_MUTEX_NORMAL;
    store(call->runtime, call->at[0].word, (Mutex){.type = is_type(type) ? (uint8_t)type : 0});
    return value(0);
}

Outcome libc_pthread_mutex_destroy(Call *call) {
    return value(load(call->runtime, call->at[0].word).depth > 0 ? EBUSY : 0);
}

Outcome libc_pthread_mutex_lock(Call *call) { return lock(call->runtime, call->at[0].word, NULL); }

Outcome libc_pthread_mutex_trylock(Call *call) {
    return value(try_lock(call->runtime, call->at[0].word));
}

Outcome libc_pthread_mutex_timedlock(Call *call) {
    Deadline deadline;
    if (!clocks_deadline_at(call, call->at[1].word, &deadline)) return value(EINVAL);
    return lock(call->runtime, call->at[0].word, &deadline);
}

Outcome libc_pthread_mutex_unlock(Call *call) {
    Runtime *runtime = call->runtime;
    Word address = call->at[0].word;
    int error = unlock(runtime, address);
    if (load(runtime, address).depth == 0) scheduler_hand_over(runtime, WAIT_MUTEX, address);
    const Thread *self = runtime->scheduler->running;
    if (self->is_in_overtime && self->mutexes_held == 0) scheduler_yield(runtime);
    return value(error);
}

static Word condition_of(const Call *call) {
    access_room(call->runtime, call->at[0].word);
    return call->at[0].word;
}

static Outcome wake(const Call *call, size_t count) {
    scheduler_wake(call->runtime, WAIT_CONDITION, condition_of(call), count);
    return value(0);
}

Outcome libc_pthread_cond_init(Call *call) { return wake(call, 0); }
Outcome libc_pthread_cond_destroy(Call *call) { return wake(call, 0); }
Outcome libc_pthread_cond_signal(Call *call) { return wake(call, 1); }
Outcome libc_pthread_cond_broadcast(Call *call) { return wake(call, SIZE_MAX); }

static Outcome await_condition(const Call *call, const Deadline *deadline) {
    Runtime *runtime = call->runtime;
    Wait wait = {WAIT_CONDITION, .key = condition_of(call), .deadline = deadline};
    int error = unlock(runtime, call->at[1].word);
    if (error) return value(error);
    scheduler_wake(runtime, WAIT_MUTEX, call->at[1].word, 1);
    Outcome waited = scheduler_wait(runtime, &wait);
    if (raised(waited)) return waited;
    Outcome locked = lock(runtime, call->at[1].word, NULL);
    return !raised(locked) && wait.has_timed_out ? value(ETIMEDOUT) : locked;
}

Outcome libc_pthread_cond_wait(Call *call) { return await_condition(call, NULL); }

Outcome libc_pthread_cond_timedwait(Call *call) {
    Deadline deadline;
    if (!clocks_deadline_at(call, call->at[2].word, &deadline)) return value(EINVAL);
    return await_condition(call, &deadline);
}
