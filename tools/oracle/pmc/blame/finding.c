#include "tools/oracle/pmc/blame/finding.h"

#include <ctype.h>
#include <string.h>

#include "tools/oracle/host/clock.h"
#include "tools/oracle/judge/behaviour.h"
#include "tools/oracle/pmc/blame/blame.h"
#include "tools/oracle/pmc/passes/reduce.h"
#include "tools/oracle/report/difference.h"

enum { MAX_COMPILES = 250, MAX_WITNESSES = 3, BLAME_SECONDS = 20 };

typedef struct {
    Job *job;
    json_t *record;
    Sample sample;           /* the smallest that has been judged in full */
    Triggers known;          /* those that the first program is clear of */
    const Hypothesis *model; /* stands in for the compiler, or NULL */
    bool must_flush;         /* the compiler's programs lose what they have not flushed */
    bool is_reduced;
} Reduction;

static void set_reduced(const Job *job, json_t *record, const Sample *sample) {
    json_t *reduced = record_of_judgement(NULL, &sample->judgement);
    record_set_source(reduced, &sample->subject.source);
    json_object_set_new(reduced, "lines",
                        json_integer(reduce_count_lines(&sample->subject.source)));
    json_object_set_new(reduced, "compiles", json_integer(job->compiles));
    json_object_set_new(record, "reduced", reduced);
}

static void prepare_parting(const Reduction *reduction, const Sample *sample) {
    Job *job = reduction->job;
    json_decref(job->parting);
    job->parting = json_deep_copy(reduction->record);
    set_reduced(job, job->parting, sample);
    json_object_set_new(job->parting, "cut_short", json_true());
}

/* ---- Reducing */

static bool has_lost_output(const Judgement *fault) {
    const Text *wanted = &fault->expected.behaviour.output, *seen = &fault->actual.output;
    return fault->verdict == VERDICT_DIFFER && seen->length < wanted->length &&
           behaviour_common_length(seen, wanted) == seen->length;
}

/* Some compilers of C-- exit without flushing. Any fault could then be "reduced" to that. */
static bool needs_flushing(Job *job, const Judgement *fault) {
    if (!dialect_is_cmm(job->options->dialect) || fault->verdict != VERDICT_DIFFER ||
        has_lost_output(fault))
        return false;
    Sample probe =
        sample_try(job, subject_from_text(job, "p", "int main() { putchar(65); return 0; }"));
    return has_lost_output(&probe.judgement);
}

/* How an uncaught exception ends is a question of its own, which a reduction must not drift into.
 */
static bool keeps_fault(void *context, const Subject *candidate, const Expectation *expectation) {
    const Reduction *reduction = context;
    Job *job = reduction->job;
    const Judgement *fault = &reduction->sample.judgement;
    if (expectation->evaluation.is_uncaught && !fault->expected.is_uncaught) return false;
    for (uint32_t i = 0; i < reduction->known.count; i++)
        if (trigger_is_in(reduction->known.at[i], candidate->program)) return false;
    if (reduction->model)
        return hypothesis_alters(job, reduction->model, ANY_CONSTRUCT, candidate,
                                 &expectation->evaluation);
    Arena arena = {0};
    Sample sample = {*candidate, judge_hastily(job, &arena, candidate, expectation)};
    bool keeps = judge_same_fault(&sample.judgement, fault) &&
                 !(reduction->must_flush && has_lost_output(&sample.judgement));
    if (keeps) prepare_parting(reduction, &sample);
    arena_free(&arena);
    return keeps;
}

/* Takes the result if, judged in full, it shows the fault; and, if a model led to it, just as that
 * predicts. */
static bool reduce_and_confirm(Reduction *reduction) {
    Job *job = reduction->job;
    const Sample *first = &reduction->sample;
    reduction->must_flush = !reduction->model && needs_flushing(job, &first->judgement);
    Test test = {reduction, keeps_fault, job->compiles + MAX_COMPILES,
                 .normalises = !reduction->model, first->judgement.is_at_compile_time};
    Subject subject = subject_variant(job, &first->subject, reduce(job, &first->subject, test),
                                      job->options->dialect);
    Sample last = {subject, judge(job, &subject)};
    if (reduction->model ? !hypothesis_reproduces(job, reduction->model, ANY_CONSTRUCT, &last)
                         : !judge_same_fault(&last.judgement, &first->judgement) ||
                               last.judgement.is_intermittent)
        return false;
    reduction->sample = last;
    prepare_parting(reduction, &last);
    return reduction->is_reduced = true;
}

/* Does it foresee the first thing that went wrong? Another fault may have spoilt the rest. */
static bool foresees(Job *job, const Hypothesis *hypothesis, const Sample *sample) {
    const Text *expected = &sample->judgement.expected.behaviour.output,
               *actual = &sample->judgement.actual.output;
    size_t right = behaviour_common_length(expected, actual);
    if (right == actual->length)
        return sample->judgement.verdict == VERDICT_DIFFER &&
               hypothesis_reproduces(job, hypothesis, ANY_CONSTRUCT, sample);
    Arena arena = {0};
    Behaviour predicted;
    size_t line_end = (size_t)(strchrnul(actual->chars + right + 1, '\n') - actual->chars);
    bool does =
        hypothesis_predict(job, &arena, hypothesis, ANY_CONSTRUCT, &sample->subject, &predicted) &&
        behaviour_common_length(&predicted.output, actual) >= line_end;
    arena_free(&arena);
    return does;
}

/* A hypothesis that the compiler follows can stand in for it. The reduction then costs one compile.
 */
static bool reduce_by_model(Reduction *reduction) {
    Job *job = reduction->job;
    unsigned witnesses = 0;
    if (reduction->sample.judgement.is_at_compile_time) return false;
    for (const Hypothesis *each = hypotheses;
         each->id && witnesses < MAX_WITNESSES && !job_is_late(job); each++) {
        if (!foresees(job, each, &reduction->sample)) continue;
        witnesses++;
        reduction->model = each;
        if (blame_has_witness(job, each, ANY_CONSTRUCT) && reduce_and_confirm(reduction))
            return true;
    }
    reduction->model = NULL;
    return false;
}

static bool fails_on_simplest(Reduction *reduction) {
    Job *job = reduction->job;
    Sample simplest = sample_try(job, subject_from_text(job, "p", SIMPLEST_PROGRAM));
    if (!judge_same_fault(&simplest.judgement, &reduction->sample.judgement)) return false;
    simplest.judgement = judge(job, &simplest.subject);
    if (!verdict_is_fault(simplest.judgement.verdict)) return false;
    reduction->sample = simplest;
    return reduction->is_reduced = true;
}

/* Under the default mode, a reduction would drift to a program that is merely undefined. Gives
 * false if the program is one already. */
static bool hold_to_strict_mode(Job *job, const Sample *sample) {
    if (!job->options->is_lenient || !subject_is_valid(&sample->subject)) return true;
    Evaluation strict = reference_run(job, job->arena, &sample->subject, (Mode){.is_strict = true});
    Options *options = arena_copy(job->arena, job->options, sizeof *options);
    options->is_lenient = strict.behaviour.end == END_STUCK;
    job->options = options;
    return !options->is_lenient;
}

/* ---- The record */

static void add_nearest(Arena *arena, json_t *record, const Sample *sample,
                        const Nearest *nearest) {
    const Sample *works = &nearest->sample;
    json_t *json = json_object();
    record_set_source(json, &works->subject.source);
    if (nearest->fails && nearest->works) {
        json_set_text(json, "fails", nearest->fails);
        json_set_text(json, "works", nearest->works);
    }
    /* The program as we would print it, so that only what the detour changed is marked. */
    Program *program = sample->subject.program;
    Rewriter same = {arena, program, .root = tree_copy(arena, program->root)};
    bool is_about_layout = nearest->trigger.detour == detours;
    json_set_text(json, "difference",
                  difference_of_programs(arena,
                                         is_about_layout ? sample->subject.source.chars
                                                         : rewriter_source(&same).chars,
                                         works->subject.source.chars));
    if (sample->judgement.assembly && works->judgement.assembly &&
        !sample->judgement.is_at_compile_time)
        json_set_text(
            json, "assembly",
            difference_of_assembly(arena, sample->judgement.assembly, works->judgement.assembly));
    json_object_set_new(record, "nearest", json);
    if (!nearest->is_weak) json_set_text(record, "trigger", trigger_name(arena, nearest->trigger));
}

/* A message without its numbers and quoted names. */
static const char *gist(Arena *arena, const char *message) {
    Text text = text_new(arena);
    bool is_quoted = false;
    for (const char *at = message; *at; at++) {
        if (strchr("`'\"", *at)) is_quoted = !is_quoted;
        if (*at == '\n') is_quoted = false;
        if (!is_quoted && isalpha((uint8_t)*at)) text_put_char(&text, *at);
    }
    return text.chars;
}

static void add_marks(Arena *arena, json_t *record, const Sample *sample, const Blame *blame) {
    const Judgement *judgement = &sample->judgement;
    const char *stage = judgement->is_at_compile_time ? "build" : "run",
               *kin = construct_kin(blame->rules.at[0]);
    const Detour *detour = blame->nearest.trigger.detour;
    json_t *marks = json_array();
    if (blame->family) json_array_append_new(marks, json_sprintf("cause %s", blame->family));
    if (!subject_is_valid(&sample->subject)) {
        const Diagnostic *error =
            diagnostics_first_error(&sample->subject.program->base.diagnostics);
        json_array_append_new(marks, json_sprintf("%s %s", verdict_name(judgement->verdict),
                                                  gist(arena, error->message)));
    } else if (detour && !detour->is_by_construct) {
        json_array_append_new(
            marks, json_sprintf("%s %s", stage, detour->family ? detour->family : detour->id));
    } else {
        json_array_append_new(marks, json_sprintf("%s %s", stage, kin));
    }
    if (judgement->is_at_compile_time && subject_is_valid(&sample->subject))
        json_array_append_new(
            marks, json_sprintf("%s %.200s", kin, gist(arena, judgement->actual.errors.chars)));
    json_object_set_new(record, "marks", marks);
}

json_t *finding_take_marks(json_t *record) {
    json_t *marks = json_incref(json_object_get(record, "marks"));
    json_object_del(record, "marks");
    return marks;
}

static const char *cause_among(const json_t *marks) {
    const char *first = json_string_value(json_array_get(marks, 0));
    return first && strncmp(first, "cause ", strlen("cause ")) == 0 ? first : NULL;
}

bool finding_marks_meet(const json_t *marks, const json_t *others) {
    const char *cause = cause_among(marks), *other = cause_among(others);
    if (cause && other) return strcmp(cause, other) == 0;
    for (size_t i = 0; i < json_array_size(marks); i++)
        for (size_t j = 0; j < json_array_size(others); j++)
            if (json_equal(json_array_get(marks, i), json_array_get(others, j))) return true;
    return false;
}

static Blame blame_whole_compiler(const char *cause, const char *sentence) {
    return (Blame){{{RULE_PROG}, 1}, sentence, "sure", cause, .family = cause};
}

static Blame reduce_and_blame(Reduction *reduction) {
    Job *job = reduction->job;
    const Sample *sample = &reduction->sample;
    if (sample->judgement.is_intermittent)
        return blame_whole_compiler(
            "intermittent",
            "the compiler fails only at times on one program, so no one rule is to blame");
    if (subject_is_valid(&sample->subject) && fails_on_simplest(reduction))
        return blame_whole_compiler(CAUSE_EVERYTHING,
                                    "the compiler fails even on the simplest program");
    if (hold_to_strict_mode(job, sample) && !job->options->skips_reduction &&
        !reduce_by_model(reduction))
        reduce_and_confirm(reduction);
    if (job_is_late(job)) json_object_set_new(reduction->record, "cut_short", json_true());
    job->deadline = clock_now() + BLAME_SECONDS;
    return blame_fault(job, sample);
}

void finding_add(Job *job, json_t *record, const Subject *subject, const Judgement *judgement,
                 Triggers known) {
    Reduction reduction = {job, record, .sample = sample_of_fault(job, subject, judgement)};
    for (uint32_t i = 0; i < known.count; i++)
        if (!trigger_is_in(known.at[i], subject->program))
            LIST_PUSH(job->arena, &reduction.known, known.at[i]);
    prepare_parting(&reduction, &reduction.sample);
    Blame blame = reduce_and_blame(&reduction);

    record_set_rules(record, &blame.rules);
    json_set_text(record, "explanation", blame.sentence);
    json_set_text(record, "confidence", blame.confidence);
    json_set_text(record, "cause", blame.cause);
    if (reduction.is_reduced) set_reduced(job, record, &reduction.sample);
    if (blame.nearest.trigger.detour)
        add_nearest(job->arena, record, &reduction.sample, &blame.nearest);
    add_marks(job->arena, record, &reduction.sample, &blame);
}
