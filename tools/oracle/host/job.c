#include "tools/oracle/host/job.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tools/oracle/host/clock.h"
#include "tools/oracle/host/files.h"
#include "tools/oracle/host/interrupt.h"

const char *job_fresh_folder(Job *job, const char *prefix) {
    const char *folder = files_fresh_folder(job->arena, job->folder, prefix);
    if (!folder) job_fail(job, "cannot make a folder in %s: %s", job->folder, strerror(errno));
    return folder;
}

void job_write(Job *job, const char *path, const char *bytes, size_t length) {
    if (!files_write(path, bytes, length))
        job_fail(job, "cannot write %s: %s", path, strerror(errno));
}

bool job_is_late(const Job *job) { return clock_now() > job->deadline || interrupt_pending(); }

void job_finish(Job *job, json_t *result) {
    files_remove(job->folder);
    char *text = result ? json_dumps(result, JSON_COMPACT) : NULL;
    bool is_sent = text && dprintf(job->channel, "%s", text) >= 0;
    _exit(is_sent ? EXIT_SUCCESS : EXIT_FAILURE);
}

void job_fail(Job *job, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(job->arena, format, arguments);
    va_end(arguments);
    Text visible = text_new(job->arena);
    text_put_visible(&visible, message, strlen(message));
    job_finish(job, json_pack("{ss}", "fatal", visible.chars));
}

void job_heed_interrupt(Job *job) {
    if (interrupt_pending()) job_finish(job, job->parting);
}
