#include "tools/oracle/pmc/blame/finding.h"

#include "tools/oracle/judge/behaviour.h"
#include "tools/oracle/judge/compiler.h"
#include "tools/oracle/pmc/blame/lead.h"
#include "tools/oracle/pmc/blame/witness.h"
#include "tools/oracle/pmc/passes/reduce.h"
#include <string.h>

/* The compiles that a reduction may use; blame needs a few more. */
enum { MAX_COMPILES = 250 };
enum { BLAME_SECONDS = 20 }; /* at most, however late the reduction ended */
enum { FIRST_STEPS = 2000, SHORT_ENOUGH_LINES = 12 };

Sample finding_sample(Job *job, const Subject *subject, const Judgement *judgement) {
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

/* What a reduction is to keep. */
typedef struct {
    Inquiry *inquiry;
    const Judgement *fault;
    Theory theory; /* if there is one, it must give `predicted` */
    Verdict predicted;
    bool asks_compiler;
    bool is_clear; /* no known fault shows in the best program so far, so none may come back */
} Goal;

static void remember(Inquiry *inquiry, const Subject *subject, const Judgement *judgement) {
    Arena *arena = inquiry->job->arena;
    Sample sample = {*subject, *judgement};
    Behaviour *expected = &sample.judgement.expected.behaviour;
    Text *texts[] = {&sample.subject.source, &expected->output, &expected->errors};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        texts[i]->chars = arena_copy_text(arena, texts[i]->chars, texts[i]->length);
    sample.subject.program = NULL;
    LIST_PUSH(arena, &inquiry->history, sample);
}

static bool compiler_keeps_fault(const Goal *goal, const Subject *candidate,
                                 const Expectation *expectation) {
    Inquiry *inquiry = goal->inquiry;
    Sample sample = {*candidate,
                     judge_hastily(inquiry->job, inquiry->job->arena, candidate, expectation)};
    if (!subject_is_valid(candidate)) return judge_same_fault(&sample.judgement, goal->fault);
    remember(inquiry, candidate, &sample.judgement);
    return judge_same_fault(&sample.judgement, goal->fault) &&
           !theory_reproduces(inquiry, &sample, inquiry->known);
}

static bool keeps_fault(void *context, const Subject *candidate, const Expectation *expectation) {
    Goal *goal = context;
    Inquiry *inquiry = goal->inquiry;
    const Evaluation *expected = &expectation->evaluation;
    if (goal->theory.hypothesis && theory_verdict(inquiry, candidate, expected,
                                                  theory_alone(&goal->theory)) != goal->predicted)
        return false;
    bool is_clear = inquiry->known.count == 0 || goal->fault->is_at_compile_time ||
                    theory_verdict(inquiry, candidate, expected, inquiry->known) == VERDICT_AGREE;
    if (goal->is_clear && !is_clear) return false;
    if (goal->asks_compiler && !compiler_keeps_fault(goal, candidate, expectation)) return false;
    goal->is_clear = is_clear;
    return true;
}

/* Takes the source as the finding's program if, judged in full, it shows the fault. */
static bool adopt(Job *job, Finding *finding, Text source, bool may_change_kind) {
    Subject subject = subject_variant(job, &finding->sample.subject, source, job->options->dialect);
    Judgement judgement = judge(job, &subject);
    bool shows_fault = may_change_kind
                           ? verdict_is_fault(judgement.verdict) && !judgement.is_at_compile_time
                           : judge_same_fault(&judgement, &finding->sample.judgement);
    if (!shows_fault) {
        subject_free(&subject);
        return false;
    }
    if (judgement.is_at_compile_time) judgement.expected = finding->sample.judgement.expected;
    finding->sample = (Sample){subject, judgement};
    finding->is_reduced = true;
    return true;
}

static bool reduce_toward(Goal *goal, Finding *finding, unsigned last_compile,
                          bool may_change_kind) {
    Job *job = goal->inquiry->job;
    Text source =
        reduce(job, &finding->sample.subject,
               (Test){goal, keeps_fault, last_compile, .normalises = !goal->theory.hypothesis});
    return adopt(job, finding, source, may_change_kind);
}

bool finding_is_short(const Finding *finding) {
    return finding->is_reduced &&
           reduce_count_lines(&finding->sample.subject.source) <= SHORT_ENOUGH_LINES;
}

static bool fails_on_simplest(Job *job, Finding *finding) {
    Sample simplest = witness_try(job, SIMPLEST_PROGRAM);
    if (!judge_same_fault(&simplest.judgement, &finding->sample.judgement)) {
        subject_free(&simplest.subject);
        return false;
    }
    finding->sample = simplest;
    return finding->is_reduced = true;
}

/* A theory can stand in for the compiler, and the whole reduction then costs one compile. If the
 * compiler turns out not to follow it that far, it can still sift the candidates. One
 * that its witness does not bear out may fit by chance, so then the compiler has the last word. */
static void make_small(Inquiry *inquiry, Finding *finding, Approach approach) {
    Sample first = finding->sample;
    unsigned last_compile = inquiry->job->compiles + MAX_COMPILES;
    Goal goal = {inquiry, &finding->sample.judgement, .theory = approach.lead};
    if (goal.theory.hypothesis)
        goal.predicted = theory_verdict(inquiry, &first.subject, &first.judgement.expected,
                                        theory_alone(&goal.theory));
    if (verdict_is_fault(goal.predicted)) {
        if (!reduce_toward(&goal, finding, last_compile, approach.may_change_kind) &&
            theory_reproduces(inquiry, &first, theory_alone(&goal.theory))) {
            goal.asks_compiler = true;
            goal.is_clear = false;
            reduce_toward(&goal, finding, last_compile, false);
        }
        if (finding_is_short(finding) && witness_bears_out(inquiry, approach.lead.hypothesis))
            return;
    }
    goal = (Goal){inquiry, &finding->sample.judgement, .asks_compiler = true};
    reduce_toward(&goal, finding, last_compile, false);
}

Finding finding_make(Inquiry *inquiry, const Sample *sample, Approach approach) {
    Job *job = inquiry->job;
    unsigned compiles = job->compiles;
    Finding finding = {.sample = *sample};
    bool is_valid = subject_is_valid(&sample->subject);
    if (is_valid && !approach.lead.hypothesis && fails_on_simplest(job, &finding)) {
        finding.spoils_everything = true;
        finding.blame = (Blame){.confidence = CONFIDENCE_SURE,
                                .rules = {{RULE_PROG, RULE_RETURN_SOME, RULE_CST}, 3},
                                .sentence = "the compiler fails even on the simplest program"};
        return finding;
    }
    if (is_valid && approach.reduces) remember(inquiry, &sample->subject, &sample->judgement);
    if (approach.reduces) make_small(inquiry, &finding, approach);
    job_allow(job, BLAME_SECONDS);
    finding.blame = blame_fault(inquiry, &finding.sample, true);
    finding.compiles = job->compiles - compiles;
    return finding;
}

typedef struct {
    Inquiry *inquiry;
    const Judgement *fault;
    Theory found;
} Disguise;

static bool shows_known_fault(void *context, const Subject *candidate,
                              const Expectation *expectation) {
    Disguise *disguise = context;
    Theories known = disguise->inquiry->known;
    if (!behaviour_equal(&expectation->evaluation.behaviour, &disguise->fault->expected.behaviour))
        return false;
    Sample twin = {*candidate, *disguise->fault};
    for (uint32_t i = 0; i < known.count && !disguise->found.hypothesis; i++)
        if (theory_reproduces(disguise->inquiry, &twin, theory_alone(&known.at[i])))
            disguise->found = known.at[i];
    return false;
}

Theory finding_known_in_disguise(Inquiry *inquiry, const Finding *finding) {
    Disguise disguise = {.inquiry = inquiry, .fault = &finding->sample.judgement};
    if (finding_is_short(finding) && disguise.fault->verdict == VERDICT_DIFFER)
        reduce(inquiry->job, &finding->sample.subject,
               (Test){&disguise, shows_known_fault, .last_compile = inquiry->job->compiles + 1});
    return disguise.found;
}

/* Under the default mode, a reduction would drift to a program that is merely undefined. */
static void hold_to_strict_mode(Job *job, const Sample *sample, bool *reduces) {
    if (!job->options->is_lenient || !subject_is_valid(&sample->subject)) return;
    Evaluation strict = reference_run(job, job->arena, &sample->subject, (Mode){.is_strict = true});
    Options *options = arena_copy(job->arena, job->options, sizeof *options);
    options->is_lenient = strict.behaviour.end == END_STUCK;
    if (options->is_lenient) *reduces = false;
    job->options = options;
}

Finding finding_for(Job *job, const Subject *subject, const Judgement *judgement, bool reduces) {
    Sample sample = finding_sample(job, subject, judgement);
    hold_to_strict_mode(job, &sample, &reduces);
    Inquiry inquiry = inquiry_new(job, (Theories){0});
    Approach approach = {.lead = lead_find(&inquiry, &sample), .reduces = reduces};
    Finding finding = finding_make(&inquiry, &sample, approach);
    inquiry_free(&inquiry);
    return finding;
}

void record_add_finding(json_t *record, const Finding *finding) {
    const Blame *blame = &finding->blame;
    record_set_rules(record, &blame->rules);
    json_set_text(record, "explanation", blame->sentence);
    json_set_text(record, "confidence", blame_confidence_name(blame->confidence));
    if (blame->theory.hypothesis) json_set_text(record, "cause", blame->theory.hypothesis->id);
    if (finding->spoils_everything) json_set_text(record, "cause", CAUSE_EVERYTHING);
    if (!finding->is_reduced) return;
    const Text *source = &finding->sample.subject.source;
    json_t *reduced = record_of_judgement(NULL, &finding->sample.judgement);
    record_set_source(reduced, source);
    json_object_set_new(reduced, "lines", json_integer(reduce_count_lines(source)));
    json_object_set_new(reduced, "compiles", json_integer(finding->compiles));
    json_object_set_new(record, "reduced", reduced);
}

bool record_is_unsure(const json_t *record) {
    const char *confidence = record_text(record, "confidence");
    return !confidence || strcmp(confidence, blame_confidence_name(CONFIDENCE_UNSURE)) == 0;
}
