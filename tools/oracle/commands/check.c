/* pmc-oracle check and reduce: the user's own programs. */
#include <errno.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tools/oracle/commands/commands.h"
#include "tools/oracle/commands/dialect.h"
#include "tools/oracle/commands/expected.h"
#include "tools/oracle/commands/save.h"
#include "tools/oracle/host/clock.h"
#include "tools/oracle/host/workers.h"
#include "tools/oracle/pmc/blame/finding.h"
#include "tools/oracle/report/describe.h"
#include "tools/oracle/report/report.h"

/* How long one program's reduction may take. */
enum { CHECK_SECONDS = 60, REDUCE_SECONDS = 300 };

typedef struct {
    Arena *arena;
    const Options *options;
    Inputs found, inputs; /* in all the shards, and in this one */
    Report report;
    bool has_bad_input, has_asked_dialect;
} Check;

static void add_file(Check *check, const char *path, const char *relative) {
    Input input = {path, files_stem(check->arena, relative)};
    if (options_in_shard(check->options, check->found.count))
        LIST_PUSH(check->arena, &check->inputs, input);
    LIST_PUSH(check->arena, &check->found, input);
}

/* A link to a folder is not followed, since it may lead back up. */
static bool add_folder(Check *check, const char *folder, const char *relative) {
    Arena *arena = check->arena;
    Strings names = {0};
    if (!files_list(arena, folder, &names))
        return complain("cannot read %s: %s", folder, strerror(errno));
    for (uint32_t i = 0; i < names.count; i++) {
        const char *name = names.at[i], *path = files_join(arena, folder, name);
        struct stat found;
        if (lstat(path, &found) == 0 && S_ISDIR(found.st_mode)) {
            if (!add_folder(check, path, files_join(arena, relative, name))) return false;
        } else if (files_has_extension(name, ".c")) {
            add_file(check, path, files_join(arena, relative, name));
        }
    }
    return true;
}

static bool add_operand(Check *check, const char *path) {
    if (access(path, R_OK) != 0) return complain("cannot read %s: %s", path, strerror(errno));
    if (!files_is_folder(path)) {
        add_file(check, path, files_base_name(path));
        return true;
    }
    if (check->options->action == ACTION_REDUCE)
        return complain("%s is a folder, not a program", path);
    uint32_t before = check->found.count;
    return add_folder(check, path, "") &&
           (check->found.count > before || complain("there is no .c file in %s", path));
}

static bool has_input(void *context, uint64_t index) {
    return index < ((const Check *)context)->inputs.count;
}

static json_t *check_input(void *context, Job *job, uint64_t index) {
    const Options *options = job->options;
    Input input = ((const Check *)context)->inputs.at[index];
    Subject subject;
    const char *problem = subject_from_file(job, input.path, &subject);
    if (problem) {
        json_t *record = record_new(input.path, VERDICT_NONE, problem);
        json_object_set_new(record, "unreadable", json_true());
        return record;
    }
    if (options->expected) {
        const char *gap = expected_write(job, &subject, input.stem);
        if (!options->cc) return record_new(input.path, gap ? VERDICT_NONE : VERDICT_AGREE, gap);
    }
    Judgement judgement = judge(job, &subject);
    json_t *record = record_of_judgement(input.path, &judgement);
    if (!verdict_is_fault(judgement.verdict)) return record;
    job->deadline =
        clock_now() + (options->action == ACTION_REDUCE ? REDUCE_SECONDS : CHECK_SECONDS);
    if (options->action == ACTION_REDUCE || options->out)
        record_set_source(record, &subject.source);
    finding_add(job, record, &subject, &judgement, (Triggers){0});
    json_decref(finding_take_marks(record));
    if (json_object_get(record, "reduced")) json_object_del(record, "source");
    return record;
}

/* The program alone goes to standard output, so that it can be saved and run. */
static void print_reduction(Check *check, const json_t *record) {
    Text account = text_new(check->arena), program = text_new(check->arena);
    describe_headline(&account, record);
    text_put(&account, record_is_fault(record) ? "\n" : "; there is nothing to reduce\n");
    if (record_is_fault(record)) {
        record_put_program(&program, record);
        describe_fault(&account, record, false);
    }
    report_write(&check->report, &program);
    fputs(account.chars, stderr);
}

static void ask_dialect_once(Check *check) {
    Options options = *check->options;
    if (!check->has_asked_dialect && !options.finds_dialect) dialect_settle(&options);
    check->has_asked_dialect = true;
}

static bool save_input(const Check *check, Input input, json_t *record) {
    const char *data = arena_printf(check->arena, "%s.in", files_stem(check->arena, input.path));
    return save_finding(check->arena, check->options, input.stem, record,
                        files_is_regular(data) ? data : NULL);
}

/* It is not read, since it may be the rest of a script's own input. */
static void warn_of_input(void) {
    int waiting = 0;
    if (!isatty(STDIN_FILENO) && ioctl(STDIN_FILENO, FIONREAD, &waiting) == 0 && waiting > 0)
        complain("warning: the standard input was not given to any program; put it in NAME.in, "
                 "beside NAME.c");
}

static bool collect_input(void *context, uint64_t index, json_t *result) {
    Check *check = context;
    const Options *options = check->options;
    json_t *record = record_or_lost(result, check->inputs.at[index].path);
    bool is_reduction = options->action == ACTION_REDUCE;
    check->has_bad_input |= json_is_true(json_object_get(record, "unreadable"));
    if (record_verdict(record) == VERDICT_COMPILE_ERROR) ask_dialect_once(check);
    bool is_saved = !options->out || !record_is_fault(record) ||
                    save_input(check, check->inputs.at[index], record);
    if (is_reduction && options->format == FORMAT_TEXT) print_reduction(check, record);
    bool is_plain = record_verdict(record) == VERDICT_AGREE && !record_text(record, "reason");
    return report_add(&check->report, record, is_reduction || (is_plain && !options->is_verbose)) &&
           is_saved;
}

int command_check(Arena *arena, const Options *options) {
    Check check = {.arena = arena, .options = options};
    for (uint32_t i = 0; i < options->files.count; i++)
        if (!add_operand(&check, options->files.at[i])) return ORACLE_ERROR;
    if (options->expected && !expected_are_apart(arena, check.found)) return ORACLE_ERROR;
    check.report = report_begin(options);
    bool is_complete =
        workers_run(options_workers(options),
                    (Campaign){&check, has_input, check_input, .collect = collect_input});
    if (options->action == ACTION_CHECK) report_write_tally(&check.report);
    warn_of_input();
    int status = report_end(&check.report, is_complete);
    return status == ORACLE_NO_FAULT && check.has_bad_input ? ORACLE_ERROR : status;
}
