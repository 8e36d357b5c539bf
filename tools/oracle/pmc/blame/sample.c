#include "tools/oracle/pmc/blame/sample.h"
#include "tools/oracle/judge/behaviour.h"

enum { FIRST_STEPS = 2000 };

Sample sample_of_fault(Job *job, const Subject *subject, const Judgement *judgement) {
    Sample sample = {subject_with_run(subject, judgement->run ? judgement->run : subject->runs.at),
                     *judgement};
    if (!subject_is_valid(subject)) return sample;
    if (judgement->is_at_compile_time)
        sample.judgement.expected = expectation_of(job, job->arena, &sample.subject).evaluation;
    uint64_t *steps = &sample.subject.max_steps;
    for (*steps = FIRST_STEPS; *steps < subject->max_steps / 4; *steps *= 4)
        if (reference_run(job, job->arena, &sample.subject, (Mode){0}).behaviour.end != END_TIMEOUT)
            break;
    *steps *= 4;
    return sample;
}

Sample sample_try(Job *job, Subject subject) {
    Sample sample = {subject, {.verdict = VERDICT_NONE}};
    if (!subject_is_valid(&subject) || expectation_obstacle(job, job->arena, &subject))
        return sample;
    Expectation expectation = expectation_of(job, job->arena, &subject);
    if (!expectation.no_verdict)
        sample.judgement = judge_hastily(job, job->arena, &subject, &expectation);
    return sample;
}

bool sample_means(Job *job, const Subject *subject, const Evaluation *expected) {
    if (!subject_is_valid(subject)) return false;
    Behaviour seen = reference_run(job, job->arena, subject, (Mode){.is_strict = true}).behaviour;
    return behaviour_equal(&seen, &expected->behaviour);
}
