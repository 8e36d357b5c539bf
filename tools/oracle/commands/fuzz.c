/* pmc-oracle fuzz: random programs, one for each seed. */
#include <errno.h>
#include <inttypes.h>
#include <string.h>

#include "tools/oracle/commands/causes.h"
#include "tools/oracle/commands/commands.h"
#include "tools/oracle/host/clock.h"
#include "tools/oracle/host/shell.h"
#include "tools/oracle/host/workers.h"
#include "tools/oracle/pmc/generator/generator.h"
#include "tools/oracle/report/describe.h"
#include "tools/oracle/report/progress.h"
#include "tools/oracle/report/report.h"

enum { DEFAULT_COUNT = 300, MOST_SEEDS_KEPT = 100 };
/* How long a reduction may take, and how far past --time it may go. */
enum { REDUCTION_SECONDS = 180, OVERTIME_SECONDS = 5 };

static const char default_folder[] = "pmc-findings";

typedef struct {
    Arena *arena;
    const Options *options;
    Causes causes;
    Report report;
    Progress progress;
    bool is_hopeless;   /* the compiler fails on every program */
    double own_seconds; /* spent generating and evaluating the programs that agree */
} Fuzz;

/* The index counts this shard's programs; the position counts those of all shards. */
static uint64_t position_of(const Options *options, uint64_t index) {
    return index * options->shards + options->shard;
}

static uint64_t seed_of(const Options *options, uint64_t index) {
    return (options->has_seed ? options->seed : 1) + position_of(options, index);
}

static bool has_program(void *context, uint64_t index) {
    const Fuzz *fuzz = context;
    const Options *options = fuzz->options;
    if (fuzz->is_hopeless || (options->count && position_of(options, index) >= options->count))
        return false;
    if (options->time > 0) return clock_now() < fuzz->progress.started + options->time;
    return options->count || position_of(options, index) < DEFAULT_COUNT;
}

static json_t *try_program(void *context, Job *job, uint64_t index) {
    const Fuzz *fuzz = context;
    const Options *options = job->options;
    double before = clock_spent();
    const char *source =
        generator_program(job->arena, seed_of(options, index), options->dialect, options->without);
    Subject subject = subject_from_text(job, "p", source);
    double preparation = clock_spent() - before;
    Judgement judgement = judge(job, &subject);
    if (!verdict_is_fault(judgement.verdict)) {
        json_t *record = record_of_judgement(NULL, &judgement);
        json_object_set_new(record, "seconds", json_real(preparation + job->reference_seconds));
        return record;
    }
    job->deadline = clock_now() + REDUCTION_SECONDS;
    double closing = fuzz->progress.started + options->time + OVERTIME_SECONDS;
    if (options->time > 0 && closing < job->deadline) job->deadline = closing;
    json_t *record = causes_examine(&fuzz->causes, job, index, &subject, &judgement);
    if (json_object_get(record, "rules") && !json_object_get(record, "reduced"))
        record_set_source(record, &subject.source);
    return record;
}

static bool save_file(Arena *arena, const char *stem, const char *extension, const Text *text) {
    const char *path = arena_printf(arena, "%s.%s", stem, extension);
    return files_write(path, text->chars, text->length) ||
           complain("cannot write %s: %s", path, strerror(errno));
}

static const char *fresh_stem(const Fuzz *fuzz, const json_t *record, uint64_t seed) {
    const char *cause = record_text(record, "cause"), *out = fuzz->options->out;
    const char *name = arena_printf(fuzz->arena, "%s-%" PRIu64,
                                    cause ? cause : record_text(record, "verdict"), seed);
    const char *stem = files_join(fuzz->arena, out ? out : default_folder, name);
    return arena_printf(fuzz->arena, "%s%s", *stem == '-' ? "./" : "", stem);
}

/* STEM.c is the program, STEM.txt the account of it, and STEM.json its record. */
static bool save_finding(const Fuzz *fuzz, const char *stem, json_t *record, uint64_t seed) {
    Arena *arena = fuzz->arena;
    const Options *options = fuzz->options;
    const char *file = arena_printf(arena, "%s.c", stem);
    json_set_text(record, "file", file);
    json_set_text(record, "replay",
                  arena_printf(arena, "%s %s", options_replay(arena, options, ACTION_CHECK),
                               shell_quote(arena, file)));
    json_set_text(record, "original",
                  arena_printf(arena, "%s --seed %" PRIu64,
                               options_replay(arena, options, ACTION_GEN), seed));
    json_object_set_new(record, "version", json_integer(RECORD_VERSION));

    Text program = text_new(arena), account = text_new(arena), json = text_new(arena);
    record_put_program(&program, record);
    describe_headline(&account, record);
    text_put_char(&account, '\n');
    describe_fault(&account, record, true);
    report_put_json(&json, record);
    return save_file(arena, stem, "c", &program) && save_file(arena, stem, "txt", &account) &&
           save_file(arena, stem, "json", &json);
}

/* From here on the finding is its small program, which is what its file holds. */
static void speak_of_reduced(json_t *record) {
    static const char *const keys[] = {"verdict",  "reason", "stage",   "arguments",
                                       "expected", "actual", "compiler"};
    const json_t *reduced = json_object_get(record, "reduced");
    for (size_t i = 0; reduced && i < COUNT_OF(keys); i++)
        if (json_object_get(reduced, keys[i]))
            json_object_set(record, keys[i], json_object_get(reduced, keys[i]));
}

static void note_seed(json_t *finding, uint64_t seed) {
    if (!json_object_get(finding, "seeds")) json_object_set_new(finding, "seeds", json_array());
    json_t *seeds = json_object_get(finding, "seeds");
    if (json_array_size(seeds) < MOST_SEEDS_KEPT)
        json_array_append_new(seeds, json_sprintf("%" PRIu64, seed));
    json_object_set_new(finding, "count", json_integer(record_integer(finding, "count") + 1));
}

static bool add_finding(Fuzz *fuzz, json_t *record, uint64_t seed) {
    const char *id = record_text(record, "cause");
    fuzz->is_hopeless |= id && strcmp(id, CAUSE_EVERYTHING) == 0;
    speak_of_reduced(record);
    progress_clear(&fuzz->progress);
    bool is_saved = save_finding(fuzz, fresh_stem(fuzz, record, seed), record, seed);
    return report_add(&fuzz->report, record, false) && is_saved;
}

/* The better account takes the place of the guess, and its files, so that the fault stands once. */
static bool revise_finding(Fuzz *fuzz, json_t *guess, json_t *better, uint64_t seed) {
    const char *file = record_text(guess, "file");
    const char *stem = arena_copy_text(fuzz->arena, file, strlen(file) - strlen(".c"));
    speak_of_reduced(better);
    json_object_set(better, "seeds", json_object_get(guess, "seeds"));
    json_object_set(better, "count", json_object_get(guess, "count"));
    json_object_clear(guess);
    json_object_update(guess, better);
    bool is_saved = save_finding(fuzz, stem, guess, seed);
    if (fuzz->options->format != FORMAT_TEXT) return is_saved;

    Text text = text_new(fuzz->arena);
    describe_field(&text, guess, "file");
    text_put(&text, ": another program explains this fault, and takes its place\n");
    describe_fault(&text, guess, true);
    text_put_char(&text, '\n');
    progress_clear(&fuzz->progress);
    report_write(&fuzz->report, &text);
    return is_saved;
}

static bool collect_fault(Fuzz *fuzz, uint64_t index, json_t *record) {
    uint64_t seed = seed_of(fuzz->options, index);
    Cause *cause;
    News news = causes_file(&fuzz->causes, fuzz->arena, index, record, &cause);
    note_seed(cause->record, seed);
    if (news == NEWS_CAUSE) return add_finding(fuzz, record, seed);
    report_count(&fuzz->report, record_verdict(record));
    bool goes_on = news == NEWS_NONE || revise_finding(fuzz, cause->record, record, seed);
    json_decref(record);
    return goes_on;
}

static bool collect_program(void *context, uint64_t index, json_t *result) {
    Fuzz *fuzz = context;
    const Options *options = fuzz->options;
    json_t *record = record_or_lost(result, NULL);
    bool goes_on;
    if (record_is_fault(record)) {
        goes_on = collect_fault(fuzz, index, record);
    } else {
        json_object_set_new(record, "file",
                            json_sprintf("seed-%" PRIu64 ".c", seed_of(options, index)));
        fuzz->own_seconds += json_real_value(json_object_get(record, "seconds"));
        json_object_del(record, "seconds");
        if (options->is_verbose) progress_clear(&fuzz->progress);
        goes_on = report_add(&fuzz->report, record, !options->is_verbose);
    }
    progress_show(&fuzz->progress, "%" PRIu64 " programs, %u failing, %u distinct", index + 1,
                  report_faults(&fuzz->report), fuzz->causes.list.count);
    return goes_on;
}

static void summarise(Fuzz *fuzz) {
    Report *report = &fuzz->report;
    unsigned sound = report->counts[VERDICT_AGREE] + report->counts[VERDICT_NONE];
    if (sound)
        json_object_set_new(report->document, "own_microseconds",
                            json_integer((json_int_t)(1e6 * fuzz->own_seconds / sound)));
    if (fuzz->options->format != FORMAT_TEXT) return;
    report_write_tally(report);
    Text text = text_new(fuzz->arena);
    unsigned count = fuzz->causes.list.count;
    if (count > 0) text_printf(&text, "%u distinct fault%s:\n", count, count == 1 ? "" : "s");
    for (unsigned i = 0; i < count; i++) {
        const json_t *record = fuzz->causes.list.at[i].record;
        text_printf(&text, "  %-18s %5d×  ", rule_id(record_rules(record).at[0]),
                    (int)record_integer(record, "count"));
        describe_field(&text, record, "file");
        text_put_char(&text, '\n');
    }
    report_write(report, &text);
}

int command_fuzz(Arena *arena, const Options *options) {
    Fuzz fuzz = {.arena = arena,
                 .options = options,
                 .report = report_begin(options),
                 .progress = progress_begin()};
    bool is_complete = workers_run(options_workers(options),
                                   (Campaign){&fuzz, has_program, try_program, collect_program});
    progress_clear(&fuzz.progress);
    summarise(&fuzz);
    return report_end(&fuzz.report, is_complete);
}
