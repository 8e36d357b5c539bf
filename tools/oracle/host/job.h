/* One task, such as judging one program. It has a process and a scratch folder of its own, so
 * nothing that a compiler or a program does can spoil another, and it can give up at any point. */
#pragma once

#include <jansson.h>
#include <stdbool.h>

#include "support/text.h"

/* What the user asked for. A job only carries it. */
typedef struct Options Options;

typedef struct {
    Arena *arena;
    const Options *options;
    const char *folder;       /* absolute; it goes when the job ends */
    int channel;              /* to the process that collects the results */
    double deadline;          /* of clock_now: no more reducing or blaming after it */
    json_t *parting;          /* the result if it is stopped now, or NULL */
    unsigned compiles;        /* so far */
    double compile_seconds;   /* what the slowest compile that ended took */
    double reference_seconds; /* processor time of the reference runs so far */
} Job;

/* A new folder within the job's. */
const char *job_fresh_folder(Job *job, const char *prefix);
/* Writes a file, or fails. */
void job_write(Job *job, const char *path, const char *bytes, size_t length);
bool job_is_late(const Job *job);

/* Hands the result over, and ends the job. */
_Noreturn void job_finish(Job *job, json_t *result);
/* Ends the job and the whole command, for a reason that is not the compiler's fault. */
_Noreturn void job_fail(Job *job, const char *format, ...) PRINTF_LIKE(2, 3);
/* Ends the job with its parting result if it has been told to stop. */
void job_heed_interrupt(Job *job);
