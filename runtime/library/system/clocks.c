/* Reading the time, and sleeping. A struct timespec or timeval is two words. */
#include <errno.h>
#include <string.h>
#include <sys/time.h>
#include <time.h>

#include "runtime/library/system/system.h"

Outcome libc_time(Call *call) {
    time_t now = time(NULL);
    if (call->at[0].word) call_store(call, call->at[0].word, now, sizeof now);
    return value(now);
}

Outcome libc_clock(Call *call) {
    (void)call;
    return value(clock());
}

Outcome libc_gettimeofday(Call *call) {
    struct timeval now;
    gettimeofday(&now, NULL);
    if (call->at[0].word) access_write(call->runtime, call->at[0].word, &now, sizeof now);
    if (call->at[1].word) call_store(call, call->at[1].word, 0, sizeof(struct timezone));
    return value(0);
}

/* A negative id names another process's clock, which a sandboxed program must not read. */
Outcome libc_clock_gettime(Call *call) {
    struct timespec now;
    if (call_int(call, 0) < 0) return system_failure(EINVAL);
    if (clock_gettime(call_int(call, 0), &now) != 0) return value(-1);
    access_write(call->runtime, call->at[1].word, &now, sizeof now);
    return value(0);
}

/* In nanoseconds, and at most INT64_MAX. Negative if the fields are out of range. */
static int64_t nanoseconds(struct timespec time) {
    if (time.tv_sec < 0 || time.tv_nsec < 0 || time.tv_nsec >= SECOND) return -1;
    return time.tv_sec >= INT64_MAX / SECOND ? INT64_MAX : time.tv_sec * SECOND + time.tv_nsec;
}

static int64_t load_time(const Call *call, Word address) {
    struct timespec time;
    memcpy(&time, access_read(call->runtime, address, sizeof time), sizeof time);
    return nanoseconds(time);
}

bool clocks_deadline_at(const Call *call, Word address, Deadline *deadline) {
    int64_t time = load_time(call, address);
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    int64_t duration = time - nanoseconds(now);
    *deadline = scheduler_deadline(call->runtime, duration > 0 ? duration : 0);
    return time >= 0;
}

/* Gives 0, or -1 with EINTR if a handler ended the sleep with `*left` still to go. */
static Outcome sleep_for(const Call *call, int64_t duration, int64_t *left) {
    Deadline deadline = scheduler_deadline(call->runtime, duration);
    Wait wait = {.kind = WAIT_SIGNAL, .deadline = &deadline};
    Outcome handled = scheduler_wait(call->runtime, &wait);
    *left = wait.time_left;
    if (raised(handled)) return handled;
    return wait.has_timed_out ? value(0) : system_failure(EINTR);
}

Outcome libc_sleep(Call *call) {
    int64_t left;
    Outcome slept = sleep_for(call, (int64_t)(unsigned)call_int(call, 0) * SECOND, &left);
    return raised(slept) ? slept : value(left / SECOND);
}

Outcome libc_usleep(Call *call) {
    int64_t left;
    return sleep_for(call, (int64_t)(unsigned)call_int(call, 0) * MICROSECOND, &left);
}

Outcome libc_nanosleep(Call *call) {
    int64_t duration = load_time(call, call->at[0].word), left;
    if (duration < 0) return system_failure(EINVAL);
    Outcome slept = sleep_for(call, duration, &left);
    if (!raised(slept) && slept.v != 0 && call->at[1].word) {
        struct timespec rest = {left / SECOND, left % SECOND};
        access_write(call->runtime, call->at[1].word, &rest, sizeof rest);
    }
    return slept;
}
