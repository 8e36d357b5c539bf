#include "tools/oracle/judge/judge.h"

#include <math.h>
#include <signal.h>
#include <string.h>

#include "tools/oracle/judge/behaviour.h"
#include "tools/oracle/judge/target.h"

enum {
    SECOND_CHANCE = 3,     /* a time limit is multiplied by this before it counts */
    FAIR_MARGIN = 4,       /* a limit is fair if it is so many times the reference's time */
    GENEROUS_MARGIN = 100, /* no compiled code is so much slower than the reference */
    SPARE_OUTPUT_BYTES = 64 << 10,
};

/* The processor time after which a short program is taken to be looping. */
static const double patient_seconds = 2, hasty_seconds = 0.15;

static Judgement no_verdict(const char *reason) {
    return (Judgement){.verdict = VERDICT_NONE, .reason = reason};
}

static Judgement failed_build(const Build *build) {
    Verdict verdict = build->log.end == END_TIMEOUT  ? VERDICT_TIMEOUT
                      : build->log.end == END_SIGNAL ? VERDICT_CRASH
                                                     : VERDICT_COMPILE_ERROR;
    return (Judgement){verdict, build->failure, .is_at_compile_time = true, .actual = build->log,
                       .assembly = build->assembly};
}

static Limits run_limits(const Job *job, const Behaviour *expected, double least_seconds) {
    return (Limits){
        .seconds = reference_timeout(job->options),
        .processor_seconds = least_seconds + GENEROUS_MARGIN * expected->processor_seconds,
        .bytes = expected->output.length + expected->errors.length + SPARE_OUTPUT_BYTES};
}

static Judgement try_run(Job *job, Arena *arena, const Subject *subject, const Build *build,
                         const Evaluation *expected, Limits limits) {
    Behaviour actual = compiler_run(job, arena, subject, build, limits);
    Ruling ruling = verdict_compare(job, arena, subject, expected, &actual);
    return (Judgement){ruling.verdict,        ruling.reason,    .run = subject->runs.at,
                       .expected = *expected, .actual = actual, .assembly = build->assembly};
}

/* A program that had the processor to itself, and still ran out of time, needs no second try. */
static bool was_looping(const Judgement *judgement, Limits limits) {
    double allowed = fmin(limits.seconds * 0.8, limits.processor_seconds);
    return judgement->verdict == VERDICT_TIMEOUT && judgement->actual.processor_seconds >= allowed;
}

/* A fault must show twice in at most three runs. */
static Judgement run_until_sure(Job *job, const Subject *subject, const Build *build,
                                const Evaluation *expected) {
    bool has_own_pace = job->options->timeout > 0 || job->options->run;
    Limits limits =
        run_limits(job, &expected->behaviour, has_own_pace ? INFINITY : patient_seconds);
    Judgement first = try_run(job, job->arena, subject, build, expected, limits);
    if (!verdict_is_fault(first.verdict)) return first;
    /* A program that asks nothing of the host does not wait, so its processor time is its time. */
    double needed =
        expected->used ? expected->behaviour.seconds : expected->behaviour.processor_seconds;
    bool is_slow = needed * FAIR_MARGIN > limits.seconds;
    if (!is_slow && was_looping(&first, limits)) return first;

    if (first.verdict == VERDICT_TIMEOUT) limits.seconds *= SECOND_CHANCE;
    Judgement second = try_run(job, job->arena, subject, build, expected, limits);
    if (second.verdict == VERDICT_TIMEOUT && is_slow)
        return no_verdict("it runs so long that the time limit is not fair; raise --timeout");
    if (first.verdict == VERDICT_TIMEOUT || verdict_is_fault(second.verdict))
        return second.verdict == VERDICT_TIMEOUT ? first : second;
    if (verdict_is_fault(try_run(job, job->arena, subject, build, expected, limits).verdict))
        return first;
    return no_verdict(
        arena_printf(job->arena, "only one of three runs went wrong: %s", first.reason));
}

Judgement judge_build(Job *job, const Subject *subject, const Build *build,
                      const Evaluation *expected) {
    Judgement judgement = {VERDICT_NONE, build->failure, .is_at_compile_time = true};
    if (build->has_executable)
        judgement = try_run(job, job->arena, subject, build, expected,
                            run_limits(job, &expected->behaviour, patient_seconds));
    files_remove(build->folder);
    if (judgement.actual.end != END_UNSTARTED) return judgement;
    return (Judgement){VERDICT_NONE, "its code does not start on this machine",
                       .is_at_compile_time = true};
}

/* If a compiler that is known to be good disagrees too, the program is open in a way that nobody
 * has thought of, or our library is not this machine's. */
static Judgement ask_control(Job *job, const Subject *subject, Judgement accusation) {
    accusation.control = "off";
    if (job->options->skips_control) return accusation;
    Build build =
        compiler_link(job, subject, job->options->target->control(job->arena, subject).chars, "");
    Judgement control = judge_build(job, subject, &build, &accusation.expected);
    accusation.control =
        control.verdict == VERDICT_NONE && control.is_at_compile_time ? control.reason : "agrees";
    if (!verdict_is_fault(control.verdict)) return accusation;
    return no_verdict(arena_printf(
        job->arena, "the control, a compiler that is known to be good, disagrees too: %s",
        control.reason));
}

static Judgement judge_run(Job *job, const Subject *subject, const Build *build,
                           const Expectation *expectation) {
    Judgement judgement = run_until_sure(job, subject, build, &expectation->evaluation);
    if (!verdict_is_fault(judgement.verdict)) return judgement;
    if (build->failure) return failed_build(build);
    const char *doubt = expectation->doubt;
    if (!doubt) doubt = expectation_challenge(job, subject, expectation, build->folder);
    return doubt ? no_verdict(doubt) : ask_control(job, subject, judgement);
}

/* The first fault; else agreement, if any run has a verdict. */
static Judgement judge_runs(Job *job, const Subject *subject, const Build *build,
                            const Expectation *expectations) {
    Judgement agreed = {.verdict = VERDICT_NONE};
    const char *gap = NULL;
    for (uint32_t i = 0; i < subject->runs.count; i++) {
        Subject single = subject_with_run(subject, &subject->runs.at[i]);
        Judgement judgement = expectations[i].no_verdict
                                  ? no_verdict(expectations[i].no_verdict)
                                  : judge_run(job, &single, build, &expectations[i]);
        if (verdict_is_fault(judgement.verdict) || subject->runs.count == 1) return judgement;
        if (judgement.verdict == VERDICT_AGREE)
            agreed.verdict = VERDICT_AGREE;
        else if (!gap)
            gap = arena_printf(job->arena, "run %u has no verdict: %s", i + 1, judgement.reason);
    }
    agreed.reason = gap;
    return agreed;
}

/* Unlike SIGKILL, which a busy machine may send, these come from the compiler's own code. */
static bool has_crashed(const Build *build) {
    return build->log.end == END_SIGNAL && behaviour_signal(&build->log) != SIGKILL;
}

typedef struct {
    Build last;
    Build failed; /* an earlier one, if that has a `failure` */
    unsigned tries, failures;
} Builds;

/* A busy machine can make a compiler late, or make it fail to start a helper: but only once. */
static Builds build_until_sure(Job *job, const Subject *subject) {
    enum { MOST_TRIES = 4 };
    double seconds = reference_timeout(job->options);
    Builds builds = {compiler_build(job, job->arena, subject, seconds), .tries = 1};
    if (builds.last.log.end == END_TIMEOUT)
        builds.last = compiler_build(job, job->arena, subject, seconds * SECOND_CHANCE);
    else if (!builds.last.has_executable && subject_is_valid(subject))
        for (builds.failed = builds.last, builds.failures = 1;
             builds.failures < 2 && builds.tries < MOST_TRIES; builds.tries++) {
            builds.last = compiler_build(job, job->arena, subject, seconds);
            builds.failures += !builds.last.has_executable;
        }
    return builds;
}

static bool is_intermittent(const Builds *builds) {
    return builds->failures < builds->tries &&
           (builds->failures > 1 || has_crashed(&builds->failed));
}

static Judgement intermittent_failure(Job *job, const Builds *builds) {
    Judgement judgement = failed_build(&builds->failed);
    judgement.is_intermittent = true;
    judgement.reason = arena_printf(job->arena, "%s; it failed %u of %u times on this program",
                                    judgement.reason, builds->failures, builds->tries);
    return judgement;
}

/* Has `said` a line that `usual` has not? The linker's and sh's are not the compiler's. On standard
 * output, where a compiler may list its work, a line counts only if it speaks of an error. */
static bool has_new_line(Arena *arena, const Text *said, const Text *usual, bool needs_word) {
    static const char *const words[] = {"error",     "erreur",  "exception", "undeclared",
                                        "undefined", "invalid", "unknown"};
    for (char *rest = arena_printf(arena, "%s", said->chars), *line;
         (line = strsep(&rest, "\n"));) {
        bool counts = !needs_word;
        for (size_t i = 0; i < COUNT_OF(words); i++) counts |= strcasestr(line, words[i]) != NULL;
        if (counts && !strstr(usual->chars, line) && !strstr(line, "ld: ") &&
            !strstr(line, "Aborted"))
            return true;
    }
    return false;
}

/* Does it say more of this program than it does of one that it compiles well? */
static bool complains(Job *job, Arena *arena, const Subject *subject, const Build *build) {
    Text nothing = text_new(arena);
    const Behaviour *log = &build->log;
    if (!has_new_line(arena, &log->errors, &nothing, false) &&
        !has_new_line(arena, &log->output, &nothing, true))
        return false;
    Subject valid = subject_from_text(job, subject->name, SIMPLEST_PROGRAM);
    Build usual = compiler_build(job, arena, &valid, reference_timeout(job->options));
    bool is_sound =
        usual.has_executable &&
        compiler_run(job, arena, &valid, &usual, run_limits(job, &(Behaviour){0}, patient_seconds))
                .status == 0;
    subject_free(&valid);
    return !is_sound || has_new_line(arena, &log->errors, &usual.log.errors, false) ||
           has_new_line(arena, &log->output, &usual.log.output, true);
}

/* To call abort after a message is a way to refuse. Any other death is not. */
static Judgement judge_refusal(Job *job, Arena *arena, const Subject *subject, const Build *build) {
    bool gave_up =
        behaviour_signal(&build->log) == SIGABRT && complains(job, arena, subject, build);
    Judgement fault = failed_build(build);
    fault.is_of_invalid = true;
    if (build->log.end == END_TIMEOUT || (has_crashed(build) && !gave_up)) return fault;
    if (build->failure || complains(job, arena, subject, build))
        return (Judgement){.verdict = VERDICT_AGREE};
    const Diagnostic *error = diagnostics_first_error(&subject->program->base.diagnostics);
    fault.verdict = VERDICT_ACCEPTS_INVALID;
    fault.reason = arena_printf(arena, "the compiler accepts an invalid program: %s",
                                subject_describe(arena, subject, error));
    return fault;
}

/* A call to an unknown function, say, is only a warning, yet no linker will have it. */
static Judgement judge_failure(Job *job, const Subject *subject, const Build *build) {
    const Diagnostics *diagnostics = &subject->program->base.diagnostics;
    if (diagnostics->warnings == 0) return failed_build(build);
    return no_verdict(
        arena_printf(job->arena, "the compiler refuses a program that has a warning: %s",
                     subject_describe(job->arena, subject, &diagnostics->list.at[0])));
}

static Judgement judge_as_written(Job *job, const Subject *subject) {
    const char *obstacle = expectation_obstacle(job, job->arena, subject);
    if (obstacle) return no_verdict(obstacle);
    if (!subject_is_valid(subject)) {
        Builds builds = build_until_sure(job, subject);
        return judge_refusal(job, job->arena, subject, &builds.last);
    }
    Expectation *expectations = ARENA_ARRAY(job->arena, Expectation, subject->runs.count);
    Run *defined = NULL;
    for (uint32_t i = 0; i < subject->runs.count; i++) {
        Subject single = subject_with_run(subject, &subject->runs.at[i]);
        expectations[i] = expectation_of(job, job->arena, &single);
        if (!defined && !expectations[i].no_verdict) defined = single.runs.at;
    }
    if (!defined) return no_verdict(expectations[0].no_verdict);

    Builds builds = build_until_sure(job, subject);
    Build build = builds.last;
    Judgement judgement = is_intermittent(&builds) ? intermittent_failure(job, &builds)
                          : build.has_executable   ? judge_runs(job, subject, &build, expectations)
                                                   : judge_failure(job, subject, &build);
    if (builds.failures && judgement.verdict == VERDICT_AGREE)
        judgement.reason = arena_printf(job->arena, "but in one of %u compiles, %s", builds.tries,
                                        builds.failed.failure);
    if (!judgement.run) judgement.run = defined;
    files_remove(build.folder);
    return judgement;
}

/* Our printer avoids most of what real compilers of the dialect misread. */
static Judgement judge_without_pitfall(Job *job, const Subject *subject) {
    const Node *root = subject->program->root;
    Subject plain = subject_from_tree(job, job->arena, subject, root, job->options->dialect);
    bool is_plain = subject_is_valid(&plain) && !plain.program->pitfall.message;
    Judgement judgement = is_plain ? judge_as_written(job, &plain) : no_verdict(NULL);
    subject_free(&plain);
    return judgement;
}

Judgement judge(Job *job, const Subject *subject) {
    Judgement judgement = judge_as_written(job, subject);
    const Diagnostic *pitfall = &subject->program->pitfall;
    if (!verdict_is_fault(judgement.verdict) || !subject_is_valid(subject) || !pitfall->message)
        return judgement;
    judgement = judge_without_pitfall(job, subject);
    if (verdict_is_fault(judgement.verdict)) return judgement;
    return no_verdict(arena_printf(job->arena, "real compilers of the dialect differ on this: %s",
                                   subject_describe(job->arena, subject, pitfall)));
}

Judgement judge_hastily(Job *job, Arena *arena, const Subject *subject,
                        const Expectation *expectation) {
    double seconds = reference_timeout(job->options);
    if (job->compile_seconds > 0) seconds = fmin(seconds, 1 + 10 * job->compile_seconds);
    Build build = compiler_build(job, arena, subject, seconds);
    Judgement judgement = failed_build(&build);
    if (!subject_is_valid(subject)) {
        judgement = judge_refusal(job, arena, subject, &build);
    } else if (build.has_executable) {
        const Evaluation *expected = &expectation->evaluation;
        double least = job->options->run ? patient_seconds : hasty_seconds;
        Limits limits = run_limits(job, &expected->behaviour, least);
        Judgement run = try_run(job, arena, subject, &build, expected, limits);
        if (!build.failure || !verdict_is_fault(run.verdict)) judgement = run;
    }
    files_remove(build.folder);
    return judgement;
}

bool judge_same_fault(const Judgement *a, const Judgement *b) {
    return a->verdict == b->verdict && a->is_at_compile_time == b->is_at_compile_time;
}
