/* Time, in seconds. */
#pragma once

#include <time.h>

static inline double clock_read(clockid_t clock) {
    struct timespec now = {0};
    clock_gettime(clock, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

static inline double clock_now(void) { return clock_read(CLOCK_MONOTONIC); }

/* This process's processor time. Unlike clock_now, it does not grow with the machine's load. */
static inline double clock_spent(void) { return clock_read(CLOCK_PROCESS_CPUTIME_ID); }
