#include "tools/oracle/pmc/blame/witness.h"

Sample witness_try(Job *job, const char *source) {
    Sample sample = {subject_from_text(job, "trial", source), {.verdict = VERDICT_NONE}};
    if (!subject_is_valid(&sample.subject)) return sample;
    Expectation expectation = expectation_of(job, job->arena, &sample.subject);
    if (!expectation.no_verdict)
        sample.judgement = judge_hastily(job, job->arena, &sample.subject, &expectation);
    return sample;
}

static const Sample *hear(Inquiry *inquiry, const Hypothesis *hypothesis) {
    Hearing *hearing = &inquiry->hearings[hypothesis_index(hypothesis)];
    if (!hearing->witness.subject.program) {
        hearing->witness = witness_try(inquiry->job, hypothesis->witness);
        hearing->is_cleared = hearing->witness.judgement.verdict == VERDICT_AGREE;
    }
    return &hearing->witness;
}

/* If it does, the witness may have failed for the same, other reason. */
static bool fails_control(Inquiry *inquiry, const Hypothesis *hypothesis) {
    if (!hypothesis->control) return false;
    Sample control = witness_try(inquiry->job, hypothesis->control);
    bool fails = verdict_is_fault(control.judgement.verdict) &&
                 !theory_reproduces(inquiry, &control, inquiry->known);
    subject_free(&control.subject);
    return fails;
}

/* The known faults may have a share in the result. */
static bool accounts_for(Inquiry *inquiry, const Hypothesis *hypothesis, const Sample *witness) {
    Theory theory = {hypothesis, RULE_COUNT};
    return theory_reproduces(inquiry, witness, theory_alone(&theory)) ||
           (inquiry->known.count > 0 &&
            theory_reproduces(inquiry, witness, theory_with_known(inquiry, theory)) &&
            !theory_reproduces(inquiry, witness, inquiry->known));
}

static bool behaves_as_said(Inquiry *inquiry, const Hypothesis *hypothesis) {
    if (inquiry->hearings[hypothesis_index(hypothesis)].is_cleared) return false;
    const Sample *witness = hear(inquiry, hypothesis);
    if (!verdict_is_fault(witness->judgement.verdict)) return false;
    return hypothesis_is_symptom(hypothesis) ? theory_shows_so(hypothesis, &witness->judgement)
                                             : accounts_for(inquiry, hypothesis, witness);
}

/* A compiler that cuts its constants down fails the witness of a 32-bit switch too, but not the
 * other way round. The hypothesis that accounts for both witnesses is the one to believe. */
static bool is_outdone_by(Inquiry *inquiry, const Hypothesis *hypothesis, const Hypothesis *rival) {
    return rival != hypothesis && !hypothesis_is_symptom(rival) &&
           accounts_for(inquiry, rival, hear(inquiry, hypothesis)) &&
           behaves_as_said(inquiry, rival) &&
           (hypothesis_is_symptom(hypothesis) ||
            !accounts_for(inquiry, hypothesis, hear(inquiry, rival)));
}

static bool testifies_for(Inquiry *inquiry, const Hypothesis *hypothesis) {
    if (!behaves_as_said(inquiry, hypothesis) || fails_control(inquiry, hypothesis)) return false;
    if (hypothesis_is_symptom(hypothesis) &&
        theory_reproduces(inquiry, hear(inquiry, hypothesis), inquiry->known))
        return false;
    for (size_t i = 0; i < hypothesis_count(); i++)
        if (is_outdone_by(inquiry, hypothesis, hypothesis_at(i))) return false;
    return true;
}

bool witness_bears_out(Inquiry *inquiry, const Hypothesis *hypothesis) {
    Testimony *testimony = &inquiry->hearings[hypothesis_index(hypothesis)].testimony;
    if (*testimony == TESTIMONY_UNHEARD)
        *testimony = testifies_for(inquiry, hypothesis) ? TESTIMONY_FOR : TESTIMONY_AGAINST;
    return *testimony == TESTIMONY_FOR;
}

bool witness_refutes(Inquiry *inquiry, Theory theory) {
    const Sample *witness = hear(inquiry, theory.hypothesis);
    return witness->judgement.verdict == VERDICT_AGREE && theory_alters(inquiry, witness, theory);
}
