#include "tools/oracle/commands/expected.h"

#include <string.h>
#include <unistd.h>

#include "tools/oracle/judge/arguments.h"
#include "tools/oracle/judge/expectation.h"

static void write_file(Job *job, const char *stem, const char *extension, const char *bytes,
                       size_t length) {
    job_write(job, arena_printf(job->arena, "%s.%s", stem, extension), bytes, length);
}

static const char *stem_of_run(Arena *arena, const char *stem, uint32_t index) {
    return index ? arena_printf(arena, "%s.%u", stem, index + 1) : stem;
}

static uint32_t count_runs(Arena *arena, const char *source_path) {
    const char *path = arena_printf(arena, "%s.args", files_stem(arena, source_path));
    Text bytes;
    Runs runs = {0};
    bool has_runs = files_read(arena, path, &bytes) && !arguments_parse(arena, path, &bytes, &runs);
    return has_runs ? runs.count : 1;
}

bool expected_are_apart(Arena *arena, Inputs inputs) {
    json_t *writers = json_object(); /* of each stem, the index of an input */
    bool are_apart = true;
    for (uint32_t i = 0; are_apart && i < inputs.count; i++) {
        Input input = inputs.at[i];
        for (uint32_t run = count_runs(arena, input.path); are_apart && run-- > 0;) {
            const char *stem = stem_of_run(arena, input.stem, run);
            const json_t *writer = json_object_get(writers, stem);
            const char *other = inputs.at[json_integer_value(writer)].path;
            if (writer && !files_are_same(other, input.path))
                are_apart = complain("%s and %s would both write %s.out; rename one, or name a "
                                     "folder that holds them in different subfolders",
                                     other, input.path, stem);
            json_object_set_new_nocheck(writers, stem, json_integer(i));
        }
    }
    json_decref(writers);
    return are_apart;
}

/* A script would hold a compiler to what was written for an earlier text of the program. */
static void remove_stale_files(Job *job, const Subject *subject, const char *stem) {
    static const char *const extensions[] = {"out", "err", "status"};
    unlink(arena_printf(job->arena, "%s.invalid", stem));
    for (uint32_t i = 0; i < subject->runs.count; i++)
        for (size_t j = 0; j < COUNT_OF(extensions); j++)
            unlink(
                arena_printf(job->arena, "%s.%s", stem_of_run(job->arena, stem, i), extensions[j]));
}

static const char *write_run(Job *job, const Subject *subject, const char *stem) {
    Expectation expectation = expectation_of(job, job->arena, subject);
    const char *gap = expectation.no_verdict ? expectation.no_verdict : expectation.doubt;
    if (!gap) gap = expectation_challenge(job, subject, &expectation, NULL);
    const Evaluation *evaluation = &expectation.evaluation;
    if (!gap && evaluation->status_is_open && evaluation->is_uncaught)
        gap = "the dialect leaves open what an uncaught exception prints";
    if (gap) return gap;
    const Behaviour *seen = &evaluation->behaviour;
    const char *status = arena_printf(job->arena, "%d\n", seen->status);
    write_file(job, stem, "out", seen->output.chars, seen->output.length);
    write_file(job, stem, "err", seen->errors.chars, seen->errors.length);
    if (!evaluation->status_is_open) write_file(job, stem, "status", status, strlen(status));
    return NULL;
}

const char *expected_write(Job *job, const Subject *subject, const char *stem) {
    Arena *arena = job->arena;
    stem = files_join(arena, files_join(arena, job->options->home, job->options->expected), stem);
    remove_stale_files(job, subject, stem);
    const char *gap = expectation_obstacle(job, arena, subject);
    if (gap) return gap;
    if (!subject_is_valid(subject)) {
        const Diagnostic *error = diagnostics_first_error(&subject->program->base.diagnostics);
        const char *line = arena_printf(arena, "%s\n", subject_describe(arena, subject, error));
        write_file(job, stem, "invalid", line, strlen(line));
        return NULL;
    }
    for (uint32_t i = 0; i < subject->runs.count; i++) {
        Subject single = subject_with_run(subject, &subject->runs.at[i]);
        const char *reason = write_run(job, &single, stem_of_run(arena, stem, i));
        if (!gap) gap = reason;
    }
    return gap;
}
