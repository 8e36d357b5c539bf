#include "tools/oracle/pmc/blame/lead.h"

#include <stdlib.h>

#include "tools/oracle/judge/behaviour.h"
#include "tools/oracle/pmc/blame/witness.h"

/* How many witnesses a search calls, at a compile each. */
enum { MAX_WITNESSES = 12 };

/* Above any length of output. */
#define FIT_EXACT SIZE_MAX

typedef struct {
    Theory theory;
    size_t fit; /* how far it accounts for the run, from 1 */
} Candidate;

static int by_fit(const void *a, const void *b) {
    const Candidate *first = a, *second = b;
    if (first->fit != second->fit) return first->fit > second->fit ? -1 : 1;
    return theory_compare(&first->theory, &second->theory);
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

    size_t count = 0;
    for (size_t i = 0; i < hypothesis_count() && !job_is_late(inquiry->job); i++) {
        Theory theory = {hypothesis_at(i), RULE_COUNT};
        if (hypothesis_is_symptom(theory.hypothesis) || is_known(inquiry, theory.hypothesis) ||
            inquiry->hearings[i].is_cleared)
            continue;
        size_t fit = fit_of(inquiry, sample, theory_with_known(inquiry, theory), &baseline);
        if (fit > 0) candidates[count++] = (Candidate){theory, fit};
    }
    qsort(candidates, count, sizeof *candidates, by_fit);
    return count;
}

Theory lead_find(Inquiry *inquiry, const Sample *sample) {
    if (sample->judgement.is_at_compile_time) return (Theory){0};
    Candidate *candidates = ARENA_ARRAY(inquiry->job->arena, Candidate, hypothesis_count());
    size_t count = find_candidates(inquiry, sample, candidates);
    for (size_t i = 0; i < count && i < MAX_WITNESSES; i++)
        if (witness_bears_out(inquiry, candidates[i].theory.hypothesis))
            return candidates[i].theory;
    return count > 0 && candidates[0].fit == FIT_EXACT ? candidates[0].theory : (Theory){0};
}
