#include "tools/oracle/blame/theory.h"

#include <stdlib.h>

#include "tools/oracle/blame/rewriter.h"
#include "tools/oracle/judge/behaviour.h"

/* How many witnesses a search calls, at a compile each. */
enum { MAX_WITNESSES = 12 };

Inquiry inquiry_new(Job *job, Theories known) {
    return (Inquiry){.job = job,
                     .known = known,
                     .patterns = {.arena = job->arena},
                     .testimonies = ARENA_ARRAY(job->arena, Testimony, hypothesis_count())};
}

void inquiry_free(Inquiry *inquiry) { patterns_free(&inquiry->patterns); }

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

static int by_catalogue(const void *a, const void *b) {
    const Hypothesis *first = ((const Theory *)a)->hypothesis,
                     *second = ((const Theory *)b)->hypothesis;
    return (first > second) - (first < second);
}

bool theory_predict(Inquiry *inquiry, Arena *arena, const Subject *subject, Theories theories,
                    Behaviour *predicted) {
    Theory *sorted = arena_copy(arena, theories.at, theories.count * sizeof(Theory));
    qsort(sorted, theories.count, sizeof(Theory), by_catalogue);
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
    if (is_valid) *predicted = reference_run(inquiry->job, arena, &rewritten, (Mode){0}).behaviour;
    subject_free(&rewritten);
    return is_valid;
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
                       Theory theory) {
    Arena arena = {0};
    Behaviour predicted;
    Verdict verdict = theory_predict(inquiry, &arena, subject, theory_alone(&theory), &predicted)
                          ? verdict_of(inquiry->job, expected, &predicted)
                          : VERDICT_AGREE;
    arena_free(&arena);
    return verdict;
}

bool theory_alters(Inquiry *inquiry, const Sample *sample, Theory theory) {
    return theory_verdict(inquiry, &sample->subject, &sample->judgement.expected, theory) !=
           VERDICT_AGREE;
}

static bool fails_as_symptom_says(const Hypothesis *symptom, const Judgement *judgement) {
    return verdict_is_fault(judgement->verdict) &&
           judgement->is_at_compile_time == (symptom->shows == SHOWS_IN_BUILD) &&
           (symptom->shows != SHOWS_AS_CRASH || judgement->verdict == VERDICT_CRASH);
}

static bool testifies_for(Inquiry *inquiry, const Hypothesis *hypothesis, Sample *witness) {
    Job *job = inquiry->job;
    if (!subject_is_valid(&witness->subject)) return false; /* outside the dialect */
    Expectation expectation = expectation_of(job, job->arena, &witness->subject);
    if (expectation.no_verdict) return false;
    witness->judgement = judge_hastily(job, job->arena, &witness->subject, &expectation);
    if (hypothesis_is_symptom(hypothesis))
        return fails_as_symptom_says(hypothesis, &witness->judgement);
    return verdict_is_fault(witness->judgement.verdict) &&
           theory_reproduces(inquiry, witness, theory_alone(&(Theory){hypothesis, RULE_COUNT}));
}

bool theory_is_witnessed(Inquiry *inquiry, const Hypothesis *hypothesis) {
    Testimony *testimony = &inquiry->testimonies[hypothesis_index(hypothesis)];
    if (*testimony == TESTIMONY_UNHEARD) {
        Sample witness = {.subject =
                              subject_from_text(inquiry->job, "witness", hypothesis->witness)};
        *testimony =
            testifies_for(inquiry, hypothesis, &witness) ? TESTIMONY_FOR : TESTIMONY_AGAINST;
        subject_free(&witness.subject);
    }
    return *testimony == TESTIMONY_FOR;
}

/* ---- The search */

/* Above any length of output. */
#define FIT_EXACT SIZE_MAX

typedef struct {
    Theory theory;
    size_t fit; /* how far it accounts for the run, from 1 */
} Candidate;

static int by_fit(const void *a, const void *b) {
    const Candidate *first = a, *second = b;
    if (first->fit != second->fit) return first->fit > second->fit ? -1 : 1;
    return by_catalogue(&first->theory, &second->theory);
}

/* 0 if it does no better than `baseline`, which is what we would expect without it. */
static size_t fit_of(Inquiry *inquiry, const Sample *sample, Theories theories,
                     const Behaviour *baseline) {
    const Evaluation *expected = &sample->judgement.expected;
    const Behaviour *actual = &sample->judgement.actual;
    Arena arena = {0};
    Behaviour predicted;
    size_t fit = 0;
    if (theory_predict(inquiry, &arena, &sample->subject, theories, &predicted) &&
        !behaviour_equal(&predicted, baseline)) {
        size_t reach = behaviour_common_length(&predicted.output, &actual->output);
        bool is_alike = theory_alike(inquiry->job, expected, &predicted, actual);
        if (is_alike && predicted.end != END_STUCK)
            fit = FIT_EXACT;
        else if (is_alike || reach > behaviour_common_length(&baseline->output, &actual->output))
            fit = 1 + reach;
    }
    arena_free(&arena);
    return fit;
}

static bool is_known(const Inquiry *inquiry, const Hypothesis *hypothesis) {
    for (uint32_t i = 0; i < inquiry->known.count; i++)
        if (inquiry->known.at[i].hypothesis == hypothesis) return true;
    return false;
}

static size_t find_candidates(Inquiry *inquiry, const Sample *sample, Candidate *candidates) {
    Arena *arena = inquiry->job->arena;
    Behaviour baseline = sample->judgement.expected.behaviour;
    theory_predict(inquiry, arena, &sample->subject, inquiry->known, &baseline);
    Theories theories = {0};
    for (uint32_t i = 0; i < inquiry->known.count; i++)
        LIST_PUSH(arena, &theories, inquiry->known.at[i]);
    LIST_PUSH(arena, &theories, (Theory){0});

    size_t count = 0;
    for (size_t i = 0; i < hypothesis_count() && !job_is_late(inquiry->job); i++) {
        Theory theory = theories.at[theories.count - 1] = (Theory){hypothesis_at(i), RULE_COUNT};
        if (hypothesis_is_symptom(theory.hypothesis) || is_known(inquiry, theory.hypothesis))
            continue;
        size_t fit = fit_of(inquiry, sample, theories, &baseline);
        if (fit > 0) candidates[count++] = (Candidate){theory, fit};
    }
    qsort(candidates, count, sizeof *candidates, by_fit);
    return count;
}

Theory theory_search(Inquiry *inquiry, const Sample *sample) {
    if (sample->judgement.is_at_compile_time) return (Theory){0};
    Candidate *candidates = ARENA_ARRAY(inquiry->job->arena, Candidate, hypothesis_count());
    size_t count = find_candidates(inquiry, sample, candidates);
    for (size_t i = 0; i < count && i < MAX_WITNESSES; i++)
        if (theory_is_witnessed(inquiry, candidates[i].theory.hypothesis))
            return candidates[i].theory;
    return count > 0 && candidates[0].fit == FIT_EXACT ? candidates[0].theory : (Theory){0};
}
