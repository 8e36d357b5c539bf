/* pmc-oracle conform: the built-in suite. */
#include "tools/oracle/commands/commands.h"
#include "tools/oracle/commands/scorecard.h"
#include "tools/oracle/host/clock.h"
#include "tools/oracle/host/workers.h"
#include "tools/oracle/pmc/blame/evidence.h"
#include "tools/oracle/pmc/construct.h"
#include "tools/oracle/report/progress.h"
#include "tools/oracle/report/report.h"

/* How many failures the text shows in full, without --verbose. */
enum { MOST_DETAILS = 5, BLAME_SECONDS = 10 };

typedef struct {
    Arena *arena;
    Trials trials;
    Progress progress;
    bool is_hopeless; /* the easiest program timed out, and so would the others */
} Conform;

static const char *file_of(Arena *arena, const Trial *trial) {
    return arena_printf(arena, "%s.c", trial->test->name);
}

static bool has_trial(void *context, uint64_t index) {
    const Conform *conform = context;
    return index < conform->trials.count && !conform->is_hopeless;
}

static void add_constructs(RuleSet *constructs, const Node *node) {
    constructs->has[construct_of(node)] = true;
    for (Children each = tree_children(node); tree_next(&each);)
        add_constructs(constructs, each.child);
}

static json_t *pack_rules(const RuleSet *set) {
    json_t *flags = json_array();
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        json_array_append_new(flags, json_boolean(set->has[rule]));
    return flags;
}

static RuleSet unpack_rules(const json_t *flags) {
    RuleSet set;
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        set.has[rule] = json_is_true(json_array_get(flags, rule));
    return set;
}

static void add_needs(Job *job, const Subject *subject, json_t *record) {
    RuleSet used = evidence_rules_used(job, subject, false), constructs = {0};
    add_constructs(&constructs, subject->program->root);
    json_object_set_new(record, "needs",
                        json_pack("{sososI}", "rules", pack_rules(&used), "constructs",
                                  pack_rules(&constructs), "features",
                                  (json_int_t)features_used(subject->program)));
}

static Needs take_needs(json_t *record) {
    const json_t *sent = json_object_get(record, "needs");
    Needs needs = {.rules = unpack_rules(json_object_get(sent, "rules")),
                   .constructs = unpack_rules(json_object_get(sent, "constructs")),
                   .features = (Features)record_integer(sent, "features")};
    json_object_del(record, "needs");
    return needs;
}

static json_t *run_trial(void *context, Job *job, uint64_t index) {
    const Trial *trial = &((const Conform *)context)->trials.at[index];
    Subject subject = subject_from_text(job, "p", trial->test->source);
    Judgement judgement = judge(job, &subject);
    json_t *record = record_of_judgement(file_of(job->arena, trial), &judgement);
    if (subject_is_valid(&subject)) add_needs(job, &subject, record);
    if (!verdict_is_fault(judgement.verdict)) return record;

    job->deadline = clock_now() + BLAME_SECONDS;
    Inquiry inquiry = inquiry_new(job, (Theories){0});
    Finding finding = {.sample = finding_sample(job, &subject, &judgement)};
    finding.blame = blame_fault(&inquiry, &finding.sample, false);
    record_add_finding(record, &finding);
    json_set_text(record, "source", trial->test->source);
    return record;
}

static bool collect_trial(void *context, uint64_t index, json_t *result) {
    Conform *conform = context;
    Trial *trial = &conform->trials.at[index];
    trial->record = record_or_lost(result, file_of(conform->arena, trial));
    trial->needs = take_needs(trial->record);
    json_set_text(trial->record, "purpose", trial->test->purpose);
    json_set_text(trial->record, "tests", rule_id(trial->test->rules.at[0]));
    if (index == 0) conform->is_hopeless = record_verdict(trial->record) == VERDICT_TIMEOUT;
    progress_show(&conform->progress, "%u of %u programs", (unsigned)index + 1,
                  conform->trials.count);
    return true;
}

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
        bool is_new_cause = record_is_fault(trial->record) && !trial->explained_by;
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

int command_conform(Arena *arena, const Options *options) {
    Conform conform = {.arena = arena, .progress = progress_begin()};
    SuiteCases cases = suite_cases(arena, options->dialect, options->without);
    for (uint32_t i = 0; i < cases.count; i++)
        if (options_in_shard(options, i))
            LIST_PUSH(arena, &conform.trials, (Trial){.test = &cases.at[i]});
    Report report = report_begin(options);
    bool is_complete = workers_run(options_workers(options),
                                   (Campaign){&conform, has_trial, run_trial, collect_trial});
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
    scorecard_attribute(trials);
    report_trials(&report, arena, trials);
    return report_end(&report, is_complete);
}
