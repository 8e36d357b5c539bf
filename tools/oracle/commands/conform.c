/* pmc-oracle conform: the built-in suite. */
#include <string.h>

#include "tools/oracle/commands/commands.h"
#include "tools/oracle/commands/docket.h"
#include "tools/oracle/commands/save.h"
#include "tools/oracle/commands/scorecard.h"
#include "tools/oracle/host/clock.h"
#include "tools/oracle/report/progress.h"
#include "tools/oracle/report/report.h"

/* How many failures the text shows in full, without --verbose. */
enum { MOST_DETAILS = 5, REDUCTION_SECONDS = 30 };

typedef struct {
    Arena *arena;
    Trials trials;
    Docket docket;
    LIST(Failure) examined; /* by the index of their job */
    Progress progress;
    bool is_stalled; /* the easiest program timed out, and so would the others */
} Conform;

static const char *file_of(Arena *arena, const Trial *trial) {
    return arena_printf(arena, "%s.c", trial->test->name);
}

/* ---- First each program is judged. */

static bool has_trial(void *context, uint64_t index) {
    const Conform *conform = context;
    return index < conform->trials.count && !conform->is_stalled;
}

static json_t *run_trial(void *context, Job *job, uint64_t index) {
    const Trial *trial = &((const Conform *)context)->trials.at[index];
    Subject subject = subject_from_text(job, "p", trial->test->source);
    Judgement judgement = judge(job, &subject);
    json_t *record = record_of_judgement(file_of(job->arena, trial), &judgement);
    docket_attach(job, record, &subject, &judgement);
    return record;
}

static bool collect_trial(void *context, uint64_t index, json_t *result) {
    Conform *conform = context;
    Trial *trial = &conform->trials.at[index];
    trial->record = record_or_lost(result, file_of(conform->arena, trial));
    json_set_text(trial->record, "purpose", trial->test->purpose);
    json_set_text(trial->record, "tests", rule_id(trial->test->rules.at[0]));
    if (index == 0) conform->is_stalled = record_verdict(trial->record) == VERDICT_TIMEOUT;
    if (record_is_fault(trial->record)) {
        json_set_text(trial->record, "source", trial->test->source);
        docket_add(&conform->docket, (Failure){index, trial->test->source, .has_purpose = true},
                   trial->record);
    }
    progress_show(&conform->progress, "%u of %u programs", (unsigned)index + 1,
                  conform->trials.count);
    return true;
}

/* ---- Then each failure is examined, the easiest first. */

static bool has_failure(void *context, uint64_t index) {
    Conform *conform = context;
    Docket *docket = &conform->docket;
    (void)index;
    if (docket->waiting.count == 0 || docket->is_hopeless) return false;
    uint32_t easiest = 0;
    for (uint32_t i = 0; i < docket->waiting.count; i++)
        if (docket->waiting.at[i].number < docket->waiting.at[easiest].number) easiest = i;
    LIST_PUSH(conform->arena, &conform->examined, docket_take(docket, easiest));
    return true;
}

static json_t *examine_failure(void *context, Job *job, uint64_t index) {
    const Conform *conform = context;
    job->deadline = clock_now() + REDUCTION_SECONDS;
    return docket_examine(&conform->docket, job, &conform->examined.at[index]);
}

/* A cause was shown for the first program alone, so the others do not claim it. */
static void attribute(Conform *conform, json_t *record, const Finding *finding) {
    static const char *const keys[] = {"rules",   "explanation", "confidence", "cause",
                                       "reduced", "nearest",     "trigger",    "cut_short"};
    json_t *first = conform->trials.at[finding->number].record;
    if (record == first) {
        for (size_t i = 0; i < COUNT_OF(keys); i++)
            json_object_set(record, keys[i], json_object_get(finding->record, keys[i]));
        return;
    }
    json_object_set(record, "rules", json_object_get(first, "rules"));
    json_object_set(record, "explained_by", json_object_get(first, "file"));
    json_set_text(record, "explanation",
                  arena_printf(conform->arena, "it seems to be the same fault as that of %s",
                               record_text(first, "file")));
    json_set_text(record, "confidence", "likely");
}

static bool collect_failure(void *context, uint64_t index, json_t *result) {
    Conform *conform = context;
    const Failure *failure = &conform->examined.at[index];
    const Trial *trial = &conform->trials.at[failure->number];
    const Options *options = conform->docket.options;
    const Finding *finding;
    Filing filing = docket_file(&conform->docket, failure, result, &finding);
    /* Where an error lies says less than what the program was written to break. */
    if (filing == FILED_NEW && trial->test->is_invalid)
        record_set_rules(finding->record, &(RuleList){{trial->test->rules.at[0]}, 1});
    if (finding) attribute(conform, trial->record, finding);
    progress_show(&conform->progress, "%u failures to examine", conform->docket.waiting.count);
    return filing != FILED_NEW || !options->out ||
           save_finding(conform->arena, options, trial->test->name, trial->record, NULL);
}

static bool examine_failures(Conform *conform) {
    Docket *docket = &conform->docket;
    bool is_complete =
        workers_run(options_workers(docket->options),
                    (Campaign){conform, has_failure, examine_failure, .collect = collect_failure});
    for (uint32_t i = 0; docket->is_hopeless && i < docket->waiting.count; i++)
        attribute(conform, conform->trials.at[docket->waiting.at[i].number].record,
                  &docket->findings.at[0]);
    for (uint32_t i = 0; i < docket->findings.count; i++)
        json_decref(docket->findings.at[i].record);
    docket_free(docket);
    return is_complete;
}

/* ---- The command */

static void report_trials(Report *report, Arena *arena, Trials trials) {
    const Options *options = report->options;
    Text text = text_new(arena);
    if (options->format == FORMAT_TEXT && trials.count > 0) {
        scorecard_put_text(&text, trials);
        text_put_char(&text, '\n');
        report_write(report, &text);
    }
    json_object_set_new(report->document, "scorecard", scorecard_json(trials));
    unsigned causes = 0;
    for (const Trial *trial = trials.at; trial < trials.at + trials.count; trial++) {
        bool is_new_cause =
            record_is_fault(trial->record) && !json_object_get(trial->record, "explained_by");
        bool is_shown = is_new_cause && ++causes <= MOST_DETAILS;
        report_add(report, trial->record, !is_shown && !options->is_verbose);
    }
    text_truncate(&text, 0);
    if (options->format == FORMAT_TEXT && causes > MOST_DETAILS && !options->is_verbose)
        text_printf(&text, "These are the %d easiest of %u failures; --verbose shows all.\n",
                    MOST_DETAILS, causes);
    report_write(report, &text);
    report_write_tally(report);
}

/* A name is a rule's id, or the start of several, as WHILE or TRY. */
static bool read_only(Arena *arena, const char *list, RuleSet *rules) {
    for (char *rest = arena_printf(arena, "%s", list), *name; (name = strsep(&rest, ","));) {
        bool is_known = false;
        for (Rule rule = 0; rule < RULE_COUNT; rule++) {
            const char *id = rule_id(rule);
            size_t length = strlen(name);
            bool is_meant =
                strncasecmp(id, name, length) == 0 &&
                (!id[length] || (id[length] == '_' && rule_with_id(name) == RULE_COUNT));
            rules->has[rule] |= is_meant;
            is_known |= is_meant;
        }
        if (!is_known) return complain("there is no rule '%s'; pmc-run --rules lists them", name);
    }
    return true;
}

static bool is_aimed_at(const SuiteCase *test, const RuleSet *rules) {
    for (uint32_t i = 0; i < test->rules.count; i++)
        if (rules->has[test->rules.at[i]]) return true;
    return false;
}

int command_conform(Arena *arena, const Options *options) {
    Conform conform = {
        .arena = arena, .docket = {arena, .options = options}, .progress = progress_begin()};
    RuleSet only = {0};
    if (options->only && !read_only(arena, options->only, &only)) return ORACLE_ERROR;
    SuiteCases cases = suite_cases(arena, options->dialect, options->without);
    for (uint32_t i = 0; i < cases.count; i++)
        if (options_in_shard(options, i) && (!options->only || is_aimed_at(&cases.at[i], &only)))
            LIST_PUSH(arena, &conform.trials, (Trial){.test = &cases.at[i]});
    Report report = report_begin(options);
    bool is_complete =
        workers_run(options_workers(options),
                    (Campaign){&conform, has_trial, run_trial, .collect = collect_trial}) &&
        examine_failures(&conform);
    progress_clear(&conform.progress);

    Trials trials = conform.trials;
    for (uint32_t i = 0; i < trials.count; i++) {
        if (trials.at[i].record) continue;
        if (!is_complete)
            trials.count = i;
        else
            trials.at[i].record = record_new(file_of(arena, &trials.at[i]), VERDICT_NONE,
                                             "not tried, since the easiest program timed out");
    }
    report_trials(&report, arena, trials);
    return report_end(&report, is_complete);
}
