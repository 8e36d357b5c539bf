#include "tools/oracle/pmc/blame/theory.h"

#include <stdlib.h>

#include "tools/oracle/judge/behaviour.h"
#include "tools/oracle/pmc/blame/rewriter.h"

Inquiry inquiry_new(Job *job, Theories known) {
    return (Inquiry){.job = job,
                     .known = known,
                     .patterns = {.arena = job->arena},
                     .hearings = ARENA_ARRAY(job->arena, Hearing, hypothesis_count())};
}

void inquiry_free(Inquiry *inquiry) {
    patterns_free(&inquiry->patterns);
    for (size_t i = 0; i < hypothesis_count(); i++)
        if (inquiry->hearings[i].witness.subject.program)
            subject_free(&inquiry->hearings[i].witness.subject);
}

Theories theory_with_known(Inquiry *inquiry, Theory theory) {
    Theories all = {0};
    for (uint32_t i = 0; i < inquiry->known.count; i++)
        if (inquiry->known.at[i].hypothesis != theory.hypothesis)
            LIST_PUSH(inquiry->job->arena, &all, inquiry->known.at[i]);
    LIST_PUSH(inquiry->job->arena, &all, theory);
    return all;
}

static RuleSet apply(Inquiry *inquiry, Rewriter *rewriter, Theory theory) {
    return rewriter_apply(rewriter, patterns_of(&inquiry->patterns, theory.hypothesis),
                          theory.only);
}

RuleSet theory_sites(Inquiry *inquiry, const Subject *subject, Theory theory) {
    Arena arena = {0};
    Rewriter rewriter = rewriter_new(&arena, subject->program);
    RuleSet sites = apply(inquiry, &rewriter, theory);
    arena_free(&arena);
    return sites;
}

int theory_compare(const void *a, const void *b) {
    const Hypothesis *first = ((const Theory *)a)->hypothesis,
                     *second = ((const Theory *)b)->hypothesis;
    return (first > second) - (first < second);
}

static bool run_rewritten(Inquiry *inquiry, Arena *arena, const Subject *subject, Theories theories,
                          Mode mode, Behaviour *predicted) {
    Theory *sorted = arena_copy(arena, theories.at, theories.count * sizeof(Theory));
    qsort(sorted, theories.count, sizeof(Theory), theory_compare);
    Rewriter rewriter = rewriter_new(arena, subject->program);
    bool is_touched = false;
    for (uint32_t i = 0; i < theories.count; i++) {
        if (hypothesis_is_symptom(sorted[i].hypothesis)) continue;
        RuleSet sites = apply(inquiry, &rewriter, sorted[i]);
        is_touched |= !rules_is_empty(&sites);
    }
    if (!is_touched) return false;
    Subject rewritten =
        subject_variant(inquiry->job, subject, rewriter_finish(&rewriter), PMC_DIALECT_ANY);
    bool is_valid = subject_is_valid(&rewritten);
    if (is_valid) *predicted = reference_run(inquiry->job, arena, &rewritten, mode).behaviour;
    subject_free(&rewritten);
    return is_valid;
}

bool theory_predict(Inquiry *inquiry, Arena *arena, const Subject *subject, Theories theories,
                    Behaviour *predicted) {
    return run_rewritten(inquiry, arena, subject, theories, (Mode){0}, predicted);
}

static bool start_alike(const Text *a, const Text *b) {
    size_t common = behaviour_common_length(a, b);
    return common == a->length || common == b->length;
}

/* A run that is cut short loses its buffer, so then the outputs need only start alike. */
bool theory_alike(const Job *job, const Evaluation *expected, const Behaviour *predicted,
                  const Behaviour *actual) {
    if (predicted->end == END_STUCK)
        return actual->end == END_SIGNAL && start_alike(&predicted->output, &actual->output);
    if (behaviour_is_endless(predicted))
        return behaviour_is_endless(actual) && start_alike(&predicted->output, &actual->output);
    if (predicted->end != actual->end || !behaviour_same_text(&predicted->output, &actual->output))
        return false;
    return expected->status_is_open ||
           (predicted->status == actual->status &&
            (job->options->run || behaviour_same_text(&predicted->errors, &actual->errors)));
}

bool theory_reproduces(Inquiry *inquiry, const Sample *sample, Theories theories) {
    const Judgement *judgement = &sample->judgement;
    Arena arena = {0};
    Behaviour predicted;
    bool reproduces =
        !judgement->is_at_compile_time &&
        theory_predict(inquiry, &arena, &sample->subject, theories, &predicted) &&
        theory_alike(inquiry->job, &judgement->expected, &predicted, &judgement->actual);
    arena_free(&arena);
    return reproduces;
}

static Verdict verdict_of(const Job *job, const Evaluation *expected, const Behaviour *predicted) {
    if (theory_alike(job, expected, predicted, &expected->behaviour)) return VERDICT_AGREE;
    if (predicted->end == END_STUCK) return VERDICT_CRASH;
    /* An endless loop that prints is stopped for its output long before its time is up. */
    bool is_silent = predicted->output.length <= 2 * expected->behaviour.output.length + 64;
    return predicted->end == END_TIMEOUT && is_silent ? VERDICT_TIMEOUT : VERDICT_DIFFER;
}

Verdict theory_verdict(Inquiry *inquiry, const Subject *subject, const Evaluation *expected,
                       Theories theories) {
    Arena arena = {0};
    Behaviour predicted;
    Verdict verdict = theory_predict(inquiry, &arena, subject, theories, &predicted)
                          ? verdict_of(inquiry->job, expected, &predicted)
                          : VERDICT_AGREE;
    arena_free(&arena);
    return verdict;
}

bool theory_alters(Inquiry *inquiry, const Sample *sample, Theory theory) {
    return theory_verdict(inquiry, &sample->subject, &sample->judgement.expected,
                          theory_alone(&theory)) != VERDICT_AGREE;
}

bool theory_shows_so(const Hypothesis *symptom, const Judgement *judgement) {
    return judgement->is_at_compile_time == (symptom->shows == SHOWS_IN_BUILD) &&
           (symptom->shows != SHOWS_AS_CRASH || judgement->verdict == VERDICT_CRASH) &&
           (symptom->shows != SHOWS_WHEN_UNCAUGHT || judgement->expected.is_uncaught);
}

/* Such as by reading a variable before it is set, which gives 0 here and anything in compiled code.
 */
static bool makes_undefined(Inquiry *inquiry, const Subject *subject, Theory theory) {
    Arena arena = {0};
    Behaviour predicted;
    bool is_stuck = run_rewritten(inquiry, &arena, subject, theory_alone(&theory),
                                  (Mode){.is_strict = true}, &predicted) &&
                    predicted.end == END_STUCK;
    arena_free(&arena);
    return is_stuck;
}

bool theory_touches(Inquiry *inquiry, const Sample *sample, Theory theory) {
    if (!hypothesis_is_symptom(theory.hypothesis))
        return !sample->judgement.is_at_compile_time &&
               (theory_alters(inquiry, sample, theory) ||
                (!inquiry->job->options->is_lenient &&
                 makes_undefined(inquiry, &sample->subject, theory)));
    if (!theory_shows_so(theory.hypothesis, &sample->judgement)) return false;
    RuleSet sites = theory_sites(inquiry, &sample->subject, theory);
    return !rules_is_empty(&sites);
}
