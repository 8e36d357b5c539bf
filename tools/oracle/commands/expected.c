#include "tools/oracle/commands/expected.h"

#include <string.h>
#include <unistd.h>

#include "tools/oracle/judge/expectation.h"

/* With no bytes, it removes what an earlier run may have left under that name. */
static void write_file(Job *job, const char *stem, const char *extension, const char *bytes,
                       size_t length) {
    const char *path = arena_printf(job->arena, "%s.%s", stem, extension);
    if (bytes)
        job_write(job, path, bytes, length);
    else
        unlink(path);
}

static const char *write_run(Job *job, const Subject *subject, const char *stem) {
    Expectation expectation = expectation_of(job, job->arena, subject);
    const char *gap = expectation.no_verdict ? expectation.no_verdict : expectation.doubt;
    if (!gap) gap = expectation_challenge(job, subject, &expectation, NULL);
    const Evaluation *evaluation = &expectation.evaluation;
    if (!gap && evaluation->status_is_open && evaluation->is_uncaught)
        gap = "the dialect leaves open what an uncaught exception prints";
    const Behaviour *seen = &evaluation->behaviour;
    const char *status = arena_printf(job->arena, "%d\n", seen->status);
    write_file(job, stem, "out", gap ? NULL : seen->output.chars, seen->output.length);
    write_file(job, stem, "err", gap ? NULL : seen->errors.chars, seen->errors.length);
    write_file(job, stem, "status", gap || evaluation->status_is_open ? NULL : status,
               strlen(status));
    return gap;
}

const char *expected_write(Job *job, const Subject *subject, const char *stem) {
    Arena *arena = job->arena;
    stem = files_join(arena, files_join(arena, job->options->home, job->options->expected), stem);
    const char *gap = expectation_obstacle(job, arena, subject);
    if (gap) return gap;
    if (!subject_is_valid(subject)) {
        const Diagnostic *error = diagnostics_first_error(&subject->program->diagnostics);
        const char *line = arena_printf(arena, "%s\n", subject_describe(arena, subject, error));
        write_file(job, stem, "invalid", line, strlen(line));
        return NULL;
    }
    for (uint32_t i = 0; i < subject->runs.count; i++) {
        Subject single = subject_with_run(subject, &subject->runs.at[i]);
        const char *reason =
            write_run(job, &single, i ? arena_printf(arena, "%s.%u", stem, i + 1) : stem);
        if (!gap) gap = reason;
    }
    return gap;
}
