#include "tools/oracle/judge/expectation.h"

#include "parser/dialects/dialect.h"
#include "tools/oracle/judge/behaviour.h"
#include "tools/oracle/judge/target.h"

enum { LAST_LAYOUT = 7, LAST_LAYOUT_IF_SLOW = 2 };

/* With the first kind, even agreement is luck. With the second, it still shows something. */
static const struct {
    unsigned used;
    bool forbids_verdict;
    const char *reason;
} dependences[] = {
    {PMC_USED_TIME, true, "it depends on the time"},
    {PMC_USED_PROCESS_IDS, true, "it depends on process ids"},
    {PMC_USED_THREADS, true, "it depends on the order of its threads"},
    {PMC_USED_PLACEMENT, true,
     "it depends on addresses: on where two blocks lie, or on the reuse of one"},
    {PMC_USED_PROCESSES, false, "it may depend on the order of its processes"},
    {PMC_USED_SIGNALS, false, "it may depend on when a signal comes"},
    {PMC_USED_ENVIRONMENT, false, "it depends on the environment"},
};

const char *expectation_obstacle(Job *job, Arena *arena, const Subject *subject) {
    const Program *program = subject->program;
    const char *header = subject_distant_header(subject);
    if (header) return arena_printf(arena, "it includes %s, from outside its folder", header);
    if (program->is_invalid_everywhere) return NULL;
    if (!subject_is_valid(subject))
        return arena_printf(
            arena, "it is outside the dialect %s: %s", dialect_name(program->dialect),
            subject_describe(arena, subject, diagnostics_first_error(&program->base.diagnostics)));
    return job->options->target->exclusion(job, arena, subject);
}

static const char *why_unfinished(Arena *arena, const Evaluation *evaluation, Mode mode) {
    if (evaluation->behaviour.end == END_STUCK)
        return arena_printf(arena, "it is stuck%s: %s", mode.is_strict ? " under --strict" : "",
                            evaluation->message);
    if (behaviour_is_endless(&evaluation->behaviour))
        return arena_printf(arena, "it runs out of budget: %s", evaluation->message);
    return NULL;
}

static bool is_repeated(Job *job, Arena *arena, const Subject *subject, const Evaluation *first,
                        Mode mode) {
    Behaviour again = reference_run(job, arena, subject, mode).behaviour;
    Behaviour wanted = first->behaviour;
    if (first->status_is_open) again.status = wanted.status;
    if (first->status_is_open && first->is_uncaught) again.errors = wanted.errors;
    return behaviour_equal(&wanted, &again);
}

static const char *why_unrepeatable(const Evaluation *evaluation) {
    if (evaluation->used & (PMC_USED_FILES | PMC_USED_PROCESSES | PMC_USED_SIGNALS))
        return "two runs differ: it depends on addresses, or on files or processes";
    return "it depends on addresses: two layouts of the memory give different results";
}

Expectation expectation_of(Job *job, Arena *arena, const Subject *subject) {
    Mode mode = {.is_strict = !job->options->is_lenient};
    Expectation expectation = {.evaluation = reference_run(job, arena, subject, mode)};
    const Evaluation *evaluation = &expectation.evaluation;
    expectation.no_verdict = why_unfinished(arena, evaluation, mode);
    for (size_t i = 0; i < COUNT_OF(dependences) && !expectation.no_verdict; i++) {
        if (!(evaluation->used & dependences[i].used)) continue;
        if (dependences[i].forbids_verdict) expectation.no_verdict = dependences[i].reason;
        if (!expectation.doubt) expectation.doubt = dependences[i].reason;
    }
    if (!expectation.no_verdict &&
        !is_repeated(job, arena, subject, evaluation, (Mode){.layout = 1}))
        expectation.no_verdict = why_unrepeatable(evaluation);
    if (!expectation.no_verdict && job->options->word_bits == 32)
        expectation.no_verdict =
            job->options->target->needs_wide_words(job, arena, subject, evaluation);
    return expectation;
}

const char *expectation_challenge(Job *job, const Subject *subject, const Expectation *expectation,
                                  const char *build_folder) {
    const Evaluation *evaluation = &expectation->evaluation;
    uint32_t last =
        evaluation->behaviour.processor_seconds < 0.1 ? LAST_LAYOUT : LAST_LAYOUT_IF_SLOW;
    for (uint32_t layout = 2; layout <= last; layout++) {
        Mode mode = {.layout = layout, .build_folder = build_folder};
        if (!is_repeated(job, job->arena, subject, evaluation, mode))
            return why_unrepeatable(evaluation);
    }
    return NULL;
}
