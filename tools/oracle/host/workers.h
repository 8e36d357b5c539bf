/* Running numbered jobs side by side, and taking their results in order. */
#pragma once

#include "tools/oracle/host/job.h"

typedef struct {
    void *context;
    /* Asked for each index, from 0 up, just before its job would start. After a no, it is asked
     * again for as long as other jobs run. */
    bool (*has_job)(void *context, uint64_t index);
    /* Runs in a forked process: it sees the context as it was then, and its changes are lost. */
    json_t *(*work)(void *context, Job *job, uint64_t index);
    /* Owns the result, which is NULL if the job died. Gives false to stop everything. */
    bool (*collect)(void *context, uint64_t index, json_t *result);
    /* May this result be collected out of turn, and hold up no other? NULL if none may. */
    bool (*is_urgent)(void *context, uint64_t index);
    double closing; /* of clock_now, or 0: the jobs are stopped then, and that is no failure */
} Campaign;

typedef struct {
    const Options *options; /* for the jobs */
    unsigned count;
    const char *home;       /* what a relative $TMPDIR is below */
    bool start_executables; /* of their own making, in their scratch folders */
} Workers;

/* Gives false if it stopped early: on an interrupt, a job_fail, which it prints, or at the wish
 * of `collect`. The parting results of stopped jobs are still collected. No process or scratch
 * file outlives it. */
bool workers_run(Workers workers, Campaign campaign);
