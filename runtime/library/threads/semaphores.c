/* Semaphores and barriers. Each keeps its count in the first word of the program's object. */
#include <errno.h>
#include <limits.h>
#include <pthread.h>

#include "runtime/library/system/system.h"

static Word load_count(const Call *call) {
    Outcome count = access_load(call->runtime, call->at[0].word);
    access_require_defined(call->runtime, count, WORD_BYTES, "whether a thread waits");
    return count.v;
}

static Outcome store_count(const Call *call, Word count) {
    access_store(call->runtime, call->at[0].word, value(count));
    return value(0);
}

Outcome libc_sem_init(Call *call) {
    int count = call_int(call, 2);
    return count < 0 ? system_failure(EINVAL) : store_count(call, count);
}

Outcome libc_sem_destroy(Call *call) {
    load_count(call);
    return value(0);
}

Outcome libc_sem_getvalue(Call *call) {
    call_store(call, call->at[1].word, load_count(call), sizeof(int));
    return value(0);
}

Outcome libc_sem_trywait(Call *call) {
    Word count = load_count(call);
    return count > 0 ? store_count(call, count - 1) : system_failure(EAGAIN);
}

Outcome libc_sem_wait(Call *call) {
    while (load_count(call) <= 0) {
        Wait wait = {WAIT_SEMAPHORE, .key = call->at[0].word};
        Outcome waited = scheduler_wait(call->runtime, &wait);
        if (raised(waited)) return waited;
    }
    return libc_sem_trywait(call);
}

Outcome libc_sem_post(Call *call) {
    Word count = load_count(call);
    if (count >= INT_MAX) return system_failure(EOVERFLOW);
    store_count(call, count + 1);
    scheduler_hand_over(call->runtime, WAIT_SEMAPHORE, call->at[0].word);
    return value(0);
}

/* A barrier's word has the number of threads in its high half, and the arrivals in its low half. */
Outcome libc_pthread_barrier_init(Call *call) {
    int count = call_int(call, 2);
    return count <= 0 ? value(EINVAL) : store_count(call, (Word)count << 32);
}

Outcome libc_pthread_barrier_destroy(Call *call) { return libc_sem_destroy(call); }

Outcome libc_pthread_barrier_wait(Call *call) {
    Word barrier = word_add(load_count(call), 1), arrived = barrier & UINT32_MAX;
    if (arrived < barrier >> 32) {
        store_count(call, barrier);
        return scheduler_wait(call->runtime, &(Wait){WAIT_BARRIER, .key = call->at[0].word});
    }
    store_count(call, barrier - arrived);
    scheduler_wake(call->runtime, WAIT_BARRIER, call->at[0].word, SIZE_MAX);
    return value(PTHREAD_BARRIER_SERIAL_THREAD);
}
