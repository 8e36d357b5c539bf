#include "tools/oracle/judge/verdict.h"

#include <errno.h>
#include <string.h>

#include "tools/oracle/judge/behaviour.h"
#include "tools/oracle/judge/target.h"

static const char *const names[VERDICT_COUNT] = {
    "agree", "no-verdict", "differ", "compile-error", "accepts-invalid", "crash", "timeout"};

const char *verdict_name(Verdict verdict) { return names[verdict]; }

Verdict verdict_named(const char *name) {
    for (Verdict verdict = 0; verdict < VERDICT_COUNT; verdict++)
        if (strcmp(name, names[verdict]) == 0) return verdict;
    return VERDICT_NONE;
}

static Ruling streams_differ(Arena *arena, const char *stream, const Text *expected,
                             const Text *actual) {
    return (Ruling){VERDICT_DIFFER, behaviour_describe_difference(arena, stream, expected, actual)};
}

/* Such a program may end in any way, add a message to either stream, and lose its buffer. But a
 * buffer is lost whole: if a line of it came out, all of it must. */
static Ruling compare_open_ending(Job *job, Arena *arena, const Subject *subject,
                                  const Text *expected, const Behaviour *actual) {
    if (behaviour_is_endless(actual))
        return (Ruling){VERDICT_NONE, "the dialect leaves open how an uncaught exception ends"};
    if (behaviour_contains(&actual->output, expected)) return (Ruling){VERDICT_AGREE, NULL};
    size_t common = behaviour_common_length(expected, &actual->output);
    size_t flushed = job->options->target->flushed_length(job, subject);
    if (common < flushed || memchr(expected->chars + flushed, '\n', common - flushed))
        return streams_differ(arena, "stdout", expected, &actual->output);
    return (Ruling){VERDICT_NONE,
                    "the dialect leaves open whether an uncaught exception flushes the output"};
}

static Ruling ends_badly(Arena *arena, Verdict verdict, const Behaviour *actual) {
    bool is_foreign = actual->end == END_UNSTARTED && actual->status == ENOEXEC;
    return (Ruling){verdict,
                    arena_printf(arena, "the compiled program %s%s",
                                 behaviour_describe_end(arena, actual),
                                 is_foreign ? "; if it is for another machine, use --run" : "")};
}

Ruling verdict_compare(Job *job, Arena *arena, const Subject *subject, const Evaluation *expected,
                       const Behaviour *actual) {
    const Behaviour *wanted = &expected->behaviour;
    if (actual->end == END_UNSTARTED) return ends_badly(arena, VERDICT_COMPILE_ERROR, actual);
    if (expected->is_uncaught && expected->status_is_open)
        return compare_open_ending(job, arena, subject, &wanted->output, actual);
    if (actual->end == END_TIMEOUT) return ends_badly(arena, VERDICT_TIMEOUT, actual);
    if (actual->end == END_FLOOD) return ends_badly(arena, VERDICT_DIFFER, actual);

    /* Behind --run, a signal and the status that stands for it cannot be told apart, and the
     * runner may add words of its own to stderr. */
    bool is_wrapped = job->options->run != NULL;
    bool has_status = expected->status_is_open || actual->status == wanted->status;
    bool may_die = wanted->end == END_SIGNAL || is_wrapped;
    if (actual->end == END_SIGNAL && !(may_die && has_status))
        return ends_badly(arena, VERDICT_CRASH, actual);
    if (!behaviour_same_text(&wanted->output, &actual->output))
        return streams_differ(arena, "stdout", &wanted->output, &actual->output);
    if (!has_status)
        return (Ruling){VERDICT_DIFFER, arena_printf(arena, "the exit status is %d, not %d",
                                                     actual->status, wanted->status)};
    if (!(is_wrapped ? behaviour_contains : behaviour_same_text)(&actual->errors, &wanted->errors))
        return streams_differ(arena, "stderr", &wanted->errors, &actual->errors);
    return (Ruling){VERDICT_AGREE, NULL};
}
