/* pmc-oracle fuzz: random programs, one for each seed, each taken around the known triggers. A job
 * either judges the next program, or examines one that failed. */
#include <inttypes.h>
#include <math.h>

#include "tools/oracle/commands/commands.h"
#include "tools/oracle/commands/docket.h"
#include "tools/oracle/commands/save.h"
#include "tools/oracle/host/clock.h"
#include "tools/oracle/host/interrupt.h"
#include "tools/oracle/report/describe.h"
#include "tools/oracle/report/progress.h"
#include "tools/oracle/report/report.h"

enum { DEFAULT_COUNT = 300, MOST_SEEDS_KEPT = 100, REDUCTION_SECONDS = 180 };

/* Under --time, examinations may take this share of the workers' time. A reduction leaves a part of
 * what is left to its blame. */
static const double examining_share = 2.0 / 3, blaming_share = 0.2;

typedef struct {
    Failure failure; /* or, before it is judged, the program */
    bool is_examination, is_running;
    uint64_t index;
    double started;
} Task;

typedef struct {
    Arena *arena;
    const Options *options;
    Docket docket;
    Report report;
    Progress progress;
    LIST(Task) tasks;
    uint64_t programs; /* started */
    /* By verdict: the failures to pass over, after reductions that taught nothing. */
    uint64_t patience[VERDICT_COUNT], skipping[VERDICT_COUNT];
    unsigned unexamined;
    double examining_seconds, judging_seconds;
    double own_seconds; /* spent generating and evaluating the programs that agree */
} Fuzz;

/* ---- Choosing a job */

static Task *task_of(const Fuzz *fuzz, uint64_t index) {
    Task *task = fuzz->tasks.at;
    while (!task->is_running || task->index != index) task++;
    return task;
}

static bool begin(Fuzz *fuzz, uint64_t index, Failure failure, bool is_examination) {
    uint32_t place = 0;
    while (place < fuzz->tasks.count && fuzz->tasks.at[place].is_running) place++;
    if (place == fuzz->tasks.count) LIST_PUSH(fuzz->arena, &fuzz->tasks, (Task){0});
    fuzz->tasks.at[place] = (Task){failure, is_examination, true, index, clock_now()};
    return true;
}

/* Among the programs of all the shards. */
static uint64_t next_position(const Fuzz *fuzz) {
    return fuzz->programs * fuzz->options->shards + fuzz->options->shard;
}

static bool has_more_programs(const Fuzz *fuzz) {
    const Options *options = fuzz->options;
    if (options->count) return next_position(fuzz) < options->count;
    return options->time > 0 || next_position(fuzz) < DEFAULT_COUNT;
}

static bool has_time_to_examine(const Fuzz *fuzz) {
    if (fuzz->options->time == 0 || !has_more_programs(fuzz) || fuzz->docket.findings.count == 0)
        return true;
    double examining = fuzz->examining_seconds;
    for (const Task *task = fuzz->tasks.at; task < fuzz->tasks.at + fuzz->tasks.count; task++)
        if (task->is_running && task->is_examination) examining += clock_now() - task->started;
    return examining <= examining_share * (examining + fuzz->judging_seconds);
}

/* Two at once would mostly find the same fault, unless they fail in different ways. */
static bool may_examine(const Fuzz *fuzz, Failure failure) {
    unsigned alike = 0;
    for (const Task *task = fuzz->tasks.at; task < fuzz->tasks.at + fuzz->tasks.count; task++)
        alike +=
            task->is_running && task->is_examination && task->failure.verdict == failure.verdict;
    return alike <= fuzz->options->jobs / 4 ||
           (!has_more_programs(fuzz) && failure.avoided < fuzz->docket.triggers.count);
}

/* A short program is the cheapest to reduce. One that failed in spite of all the known triggers
 * comes first, since its fault is new. */
static bool is_more_promising(const Failure *a, const Failure *b) {
    return a->avoided != b->avoided ? a->avoided > b->avoided : a->length < b->length;
}

static bool begin_examination(Fuzz *fuzz, uint64_t index) {
    Docket *docket = &fuzz->docket;
    const Failure *waiting = docket->waiting.at;
    uint32_t count = docket->waiting.count, best = count;
    for (uint32_t i = 0; i < count; i++)
        if ((best == count || is_more_promising(&waiting[i], &waiting[best])) &&
            may_examine(fuzz, waiting[i]))
            best = i;
    return best < count && begin(fuzz, index, docket_take(docket, best), true);
}

static bool has_job(void *context, uint64_t index) {
    Fuzz *fuzz = context;
    const Options *options = fuzz->options;
    if (fuzz->docket.is_hopeless) return false;
    if (has_time_to_examine(fuzz) && begin_examination(fuzz, index)) return true;
    if (!has_more_programs(fuzz)) return false;
    uint64_t seed = (options->has_seed ? options->seed : 1) + next_position(fuzz);
    fuzz->programs++;
    return begin(fuzz, index, (Failure){seed, .avoided = fuzz->docket.triggers.count}, false);
}

static bool is_examination(void *context, uint64_t index) {
    return task_of(context, index)->is_examination;
}

/* ---- In a job */

static json_t *judge_program(const Fuzz *fuzz, Job *job, uint64_t seed) {
    /* Once the compiler is known to be at fault, the control can wait for an examination. */
    Options *options = arena_copy(job->arena, job->options, sizeof *options);
    options->skips_control |= fuzz->docket.findings.count > 0;
    job->options = options;
    double before = clock_spent();
    const char *source = command_program(job->arena, job->options, seed);
    Subject subject = subject_from_text(
        job, "p", triggers_avoid(job->arena, fuzz->docket.triggers, source, job->options->dialect));
    double preparation = clock_spent() - before;
    Judgement judgement = {VERDICT_NONE,
                           .reason = "it is no longer valid without the known triggers"};
    if (subject_is_valid(&subject)) judgement = judge(job, &subject);
    json_t *record = record_new(NULL, judgement.verdict, judgement.reason);
    docket_attach(job, record, &subject, &judgement);
    json_object_set_new(
        record, "cost",
        json_pack("[fI]", preparation + job->reference_seconds, (json_int_t)subject.source.length));
    return record;
}

static json_t *work(void *context, Job *job, uint64_t index) {
    const Fuzz *fuzz = context;
    const Task *task = task_of(fuzz, index);
    Failure failure = task->failure;
    if (!task->is_examination) return judge_program(fuzz, job, failure.number);
    double left = job->options->closing > 0 ? job->options->closing - clock_now() : INFINITY;
    job->deadline = clock_now() + fmin(REDUCTION_SECONDS, left * (1 - blaming_share));
    failure.source = command_program(job->arena, job->options, failure.number);
    return docket_examine(&fuzz->docket, job, &failure);
}

/* ---- Collecting */

/* From here on the finding is its small program, which is what its file holds. */
static void speak_of_reduced(json_t *record) {
    static const char *const keys[] = {"verdict", "reason",   "stage",   "arguments", "expected",
                                       "actual",  "compiler", "refused", "control"};
    const json_t *reduced = json_object_get(record, "reduced");
    if (!reduced) return;
    json_object_del(record, "source");
    json_object_del(record, "source_hex");
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        json_object_del(record, keys[i]);
        json_object_set(record, keys[i], json_object_get(reduced, keys[i]));
    }
}

static void note_seed(json_t *finding, uint64_t seed) {
    if (!json_object_get(finding, "seeds")) json_object_set_new(finding, "seeds", json_array());
    json_t *seeds = json_object_get(finding, "seeds");
    if (json_array_size(seeds) < MOST_SEEDS_KEPT)
        json_array_append_new(seeds, json_sprintf("%" PRIu64, seed));
    json_object_set_new(finding, "count", json_integer(record_integer(finding, "count") + 1));
}

static const char *command_of_original(const Fuzz *fuzz, const Failure *failure) {
    Arena *arena = fuzz->arena;
    Text command = text_new(arena);
    text_printf(&command, "%s --seed %" PRIu64, options_replay(arena, fuzz->options, ACTION_GEN),
                failure->number);
    for (uint32_t i = 0; i < failure->known; i++)
        text_printf(&command, "%s%s", i ? "," : " --around ",
                    trigger_name(arena, fuzz->docket.triggers.at[i]));
    return command.chars;
}

static bool add_finding(Fuzz *fuzz, json_t *record, const Failure *failure) {
    speak_of_reduced(record);
    json_set_text(record, "original", command_of_original(fuzz, failure));
    const char *cause = record_text(record, "cause");
    const char *name =
        arena_printf(fuzz->arena, "%s-%" PRIu64, cause ? cause : record_text(record, "verdict"),
                     failure->number);
    progress_clear(&fuzz->progress);
    bool is_saved = save_finding(fuzz->arena, fuzz->options, name, record, NULL);
    return report_show(&fuzz->report, record, false) && is_saved;
}

static bool passes_over(Fuzz *fuzz, Verdict verdict) {
    if (fuzz->skipping[verdict] == 0) return false;
    fuzz->skipping[verdict]--;
    fuzz->unexamined++;
    return true;
}

static void lose_patience(Fuzz *fuzz, Verdict verdict) {
    Docket *docket = &fuzz->docket;
    fuzz->skipping[verdict] = fuzz->patience[verdict] = 2 * fuzz->patience[verdict] + 1;
    for (uint32_t i = docket->waiting.count; i-- > 0;)
        if (docket->waiting.at[i].verdict == verdict && passes_over(fuzz, verdict))
            docket_take(docket, i);
}

/* A reduction that --time cut short may well repeat a finding, and says little. It is kept only
 * for want of any other, or if the user stopped it. */
static bool collect_examination(Fuzz *fuzz, const Failure *failure, json_t *result) {
    if (json_object_get(result, "cut_short") && fuzz->docket.findings.count > 0 &&
        !interrupt_pending()) {
        json_decref(result);
        result = NULL;
    }
    const Finding *finding;
    Filing filing = docket_file(&fuzz->docket, failure, result, &finding);
    fuzz->unexamined += filing == FILED_NOTHING;
    if (finding) note_seed(finding->record, failure->number);
    if (filing == FILED_IN_VAIN) lose_patience(fuzz, failure->verdict);
    return filing != FILED_NEW || add_finding(fuzz, result, failure);
}

static bool collect_program(Fuzz *fuzz, Failure program, json_t *record) {
    const json_t *cost = json_object_get(record, "cost");
    if (record_is_fault(record)) {
        program.length = (size_t)json_integer_value(json_array_get(cost, 1));
        report_count(&fuzz->report, record_verdict(record));
        if (!passes_over(fuzz, record_verdict(record))) docket_add(&fuzz->docket, program, record);
        json_decref(record);
        return true;
    }
    fuzz->own_seconds += json_real_value(json_array_get(cost, 0));
    json_object_del(record, "cost");
    json_object_set_new(record, "file", json_sprintf("seed-%" PRIu64 ".c", program.number));
    bool is_remarkable = record_verdict(record) == VERDICT_AGREE && record_text(record, "reason");
    bool is_shown = fuzz->options->is_verbose || is_remarkable;
    if (is_shown) progress_clear(&fuzz->progress);
    return report_add(&fuzz->report, record, !is_shown);
}

static bool collect(void *context, uint64_t index, json_t *result) {
    Fuzz *fuzz = context;
    Task *task = task_of(fuzz, index);
    task->is_running = false;
    *(task->is_examination ? &fuzz->examining_seconds : &fuzz->judging_seconds) +=
        clock_now() - task->started;
    bool goes_on = task->is_examination
                       ? collect_examination(fuzz, &task->failure, result)
                       : collect_program(fuzz, task->failure, record_or_lost(result, NULL));
    progress_show(&fuzz->progress, "%" PRIu64 " programs, %u failing, %u distinct", fuzz->programs,
                  report_faults(&fuzz->report), fuzz->docket.findings.count);
    return goes_on;
}

static unsigned count_unexamined(const Fuzz *fuzz) {
    unsigned count = fuzz->unexamined + fuzz->docket.waiting.count;
    for (uint32_t i = 0; i < fuzz->tasks.count; i++)
        count += fuzz->tasks.at[i].is_running && fuzz->tasks.at[i].is_examination;
    return count;
}

static void summarise(Fuzz *fuzz) {
    Report *report = &fuzz->report;
    unsigned sound = report->counts[VERDICT_AGREE] + report->counts[VERDICT_NONE];
    unsigned count = fuzz->docket.findings.count, unexamined = count_unexamined(fuzz);
    if (sound)
        json_object_set_new(report->document, "own_microseconds",
                            json_integer((json_int_t)(1e6 * fuzz->own_seconds / sound)));
    json_object_set_new(report->document, "unexamined", json_integer(unexamined));
    if (fuzz->options->format != FORMAT_TEXT) return;
    report_write_tally(report);
    Text text = text_new(fuzz->arena);
    if (count > 0) text_printf(&text, "%u distinct fault%s:\n", count, count == 1 ? "" : "s");
    for (unsigned i = 0; i < count; i++) {
        const json_t *record = fuzz->docket.findings.at[i].record;
        RuleList rules = record_rules(record);
        text_printf(&text, "  %-18s %5d×  ", rules.count ? rule_id(rules.at[0]) : "",
                    (int)record_integer(record, "count"));
        describe_field(&text, record, "file");
        text_put_char(&text, '\n');
    }
    if (unexamined > 0)
        text_printf(&text, "%u failing program%s not examined.\n", unexamined,
                    unexamined == 1 ? " was" : "s were");
    if (fuzz->docket.triggers.count > 0)
        text_put(&text, "Later programs were written around what was found, so run fuzz again once "
                        "that is mended.\n");
    report_write(report, &text);
}

int command_fuzz(Arena *arena, const Options *options) {
    Fuzz fuzz = {.arena = arena,
                 .options = options,
                 .docket = {arena, .options = options},
                 .report = report_begin(options),
                 .progress = progress_begin()};
    bool is_complete =
        workers_run(options_workers(options),
                    (Campaign){&fuzz, has_job, work, collect, is_examination, options->closing});
    progress_clear(&fuzz.progress);
    summarise(&fuzz);
    docket_free(&fuzz.docket);
    return report_end(&fuzz.report, is_complete);
}
