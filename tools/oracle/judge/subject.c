#include "tools/oracle/judge/subject.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "parser/print/print_source.h"
#include "support/decode.h"
#include "tools/oracle/judge/arguments.h"

enum { MAX_NAME_LENGTH = 64, OUR_MAX_STEPS = 5000000 };

static const char *safe_name(Arena *arena, const char *path) {
    char *name =
        arena_printf(arena, "%.*s", MAX_NAME_LENGTH, files_stem(arena, files_base_name(path)));
    for (char *at = name; *at; at++)
        if (!isalnum((unsigned char)*at) && (*at != '-' || at == name)) *at = '_';
    return name;
}

/* It is read from within its folder, so that __FILE__ is what the compiler will make it. */
static void load(Job *job, Subject *subject, PmcDialect dialect) {
    const char *folder = subject->home ? subject->home : job->folder;
    if (chdir(folder) != 0) job_fail(job, "cannot enter %s: %s", folder, strerror(errno));
    PmcSource source = {.path = arena_printf(job->arena, "%s.c", subject->name),
                        .text = subject->source.chars,
                        .length = subject->source.length,
                        .dialect = dialect};
    subject->program = program_of(pmc_load(&source));
    if (!subject->program) job_fail(job, "cannot load %s: %s", source.path, strerror(errno));
}

static bool stays_below(const char *path) {
    return *path != '/' && strncmp(path, "../", 3) != 0 && !strstr(path, "/../");
}

static void add_companion(Arena *arena, Subject *subject, const char *path) {
    if (!stays_below(path) || !files_is_regular(files_join(arena, subject->home, path))) return;
    if (strcmp(files_base_name(path), subject->name) == 0) return; /* a stale executable */
    for (uint32_t i = 0; i < subject->companions.count; i++)
        if (strcmp(subject->companions.at[i], path) == 0) return;
    LIST_PUSH(arena, &subject->companions, path);
}

/* The headers, and the files beside the source that an argument or a string literal names. */
static void find_companions(Arena *arena, Subject *subject) {
    const Program *program = subject->program;
    for (uint32_t i = 1; i < program->base.sources.files.count; i++)
        add_companion(arena, subject, program->base.sources.files.at[i]->path);
    for (uint32_t i = 0; subject_is_valid(subject) && i < program->strings.count; i++)
        add_companion(arena, subject, program->strings.at[i]->name->text);
    for (uint32_t i = 0; i < subject->runs.count; i++)
        for (uint32_t j = 0; j < subject->runs.at[i].count; j++)
            add_companion(arena, subject, subject->runs.at[i].at[j]);
}

static const char *read_runs(Job *job, const char *path, Runs *runs) {
    Text bytes = text_new(job->arena);
    if (!files_read(job->arena, files_join(job->arena, job->options->home, path), &bytes) &&
        errno != ENOENT)
        return arena_printf(job->arena, "cannot read %s: %s", path, strerror(errno));
    return arguments_parse(job->arena, path, &bytes, runs);
}

const char *subject_from_file(Job *job, const char *path, Subject *subject) {
    Arena *arena = job->arena;
    const char *absolute = files_join(arena, job->options->home, path);
    const char *input = arena_printf(arena, "%s.in", files_stem(arena, absolute));
    Text bytes;
    if (!files_read(arena, absolute, &bytes))
        return arena_printf(arena, "cannot read %s: %s", path, strerror(errno));
    *subject = (Subject){
        .name = safe_name(arena, path),
        .source = decode_source(arena, bytes.chars, bytes.length),
        .input = files_is_regular(input) ? input : NULL,
        .home = arena_copy_text(arena, absolute, (size_t)(files_base_name(absolute) - absolute)),
        .max_steps = job->options->max_steps};
    const char *problem =
        read_runs(job, arena_printf(arena, "%s.args", files_stem(arena, path)), &subject->runs);
    if (problem) return problem;
    load(job, subject, job->options->dialect);
    find_companions(arena, subject);
    return NULL;
}

Subject subject_from_text(Job *job, const char *name, const char *source) {
    Subject subject = {
        .name = name, .source = text_new(job->arena), .max_steps = OUR_MAX_STEPS, .is_ours = true};
    text_put(&subject.source, source);
    LIST_PUSH(job->arena, &subject.runs, (Run){0});
    load(job, &subject, job->options->dialect);
    return subject;
}

Subject subject_variant(Job *job, const Subject *subject, Text source, PmcDialect dialect) {
    Subject variant = *subject;
    variant.source = source;
    variant.is_ours = subject->max_steps <= OUR_MAX_STEPS;
    load(job, &variant, dialect);
    return variant;
}

Subject subject_from_tree(Job *job, Arena *arena, const Subject *subject, const Node *root,
                          PmcDialect dialect) {
    Text source = text_new(arena);
    print_source(&source, root, dialect);
    return subject_variant(job, subject, source, dialect);
}

Subject subject_with_run(const Subject *subject, Run *run) {
    Subject single = *subject;
    single.runs = (Runs){run, 1, 1};
    return single;
}

void subject_free(Subject *subject) {
    program_free(subject->program);
    subject->program = NULL;
}

bool subject_is_valid(const Subject *subject) { return pmc_is_valid(&subject->program->base); }

const char *subject_distant_header(const Subject *subject) {
    const Sources *sources = &subject->program->base.sources;
    for (uint32_t i = 1; i < sources->files.count; i++) {
        const char *path = sources->files.at[i]->path;
        if (*path != '/' && !stays_below(path)) return path;
    }
    return NULL;
}

const char *subject_describe(Arena *arena, const Subject *subject, const Diagnostic *diagnostic) {
    Position position = sources_line(&subject->program->base.sources, diagnostic->span.begin);
    if (!position.source) return arena_printf(arena, "%s", diagnostic->message);
    return arena_printf(arena, "line %u: %s", position.line, diagnostic->message);
}

static bool is_included(const Program *program, const char *path) {
    for (uint32_t i = 1; i < program->base.sources.files.count; i++)
        if (strcmp(program->base.sources.files.at[i]->path, path) == 0) return true;
    return false;
}

const char *subject_install(Job *job, const Subject *subject) {
    Arena scratch = {0};
    const char *folder = job_fresh_folder(job, "run");
    for (uint32_t i = 0; i < subject->companions.count; i++) {
        const char *path = subject->companions.at[i];
        Text bytes;
        if (!files_read(&scratch, files_join(&scratch, subject->home, path), &bytes)) continue;
        if (files_has_extension(path, ".h") || is_included(subject->program, path))
            bytes = decode_source(&scratch, bytes.chars, bytes.length);
        job_write(job, files_join(&scratch, folder, path), bytes.chars, bytes.length);
    }
    job_write(job, arena_printf(&scratch, "%s/%s.c", folder, subject->name), subject->source.chars,
              subject->source.length);
    arena_free(&scratch);
    return folder;
}

const char **subject_argv(Arena *arena, const Subject *subject, const Run *run) {
    const char **argv = ARENA_ARRAY(arena, const char *, run->count + 2);
    argv[0] = arena_printf(arena, "./%s", subject->name);
    for (uint32_t i = 0; i < run->count; i++) argv[i + 1] = run->at[i];
    return argv;
}
