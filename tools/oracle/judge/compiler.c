#include "tools/oracle/judge/compiler.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tools/oracle/host/shell.h"
#include "tools/oracle/judge/behaviour.h"
#include "tools/oracle/judge/reference.h"

/* What sh exits with when it cannot run a command. */
enum { STATUS_NOT_EXECUTABLE = 126, STATUS_NOT_FOUND = 127 };

/* sh turns the death of a command into a status; we turn the usual ones back. */
static void recover_signal(Behaviour *seen) {
    static const int signals[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGKILL, SIGTRAP};
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        if (seen->end == END_EXIT && seen->status == SIGNAL_STATUS_BASE + signals[i])
            seen->end = END_SIGNAL;
}

static Behaviour run_shell(Job *job, Arena *arena, const char *command, Launch launch) {
    launch.argv = (const char *[]){"/bin/sh", "-c", command, NULL};
    launch.is_tool = true;
    Behaviour seen = process_run(job, arena, &launch);
    if (seen.end == END_UNSTARTED) job_fail(job, "cannot start /bin/sh: %s", strerror(seen.status));
    recover_signal(&seen);
    return seen;
}

static Behaviour run_tool(Job *job, Arena *arena, const char *command, const char *folder,
                          double seconds) {
    Limits limits = {.seconds = seconds, .bytes = (size_t)MAX_OUTPUT_MEBIBYTES << 20};
    return run_shell(job, arena, command, (Launch){.folder = folder, .limits = limits});
}

static bool was_not_started(const Behaviour *log) {
    return log->end == END_EXIT &&
           (log->status == STATUS_NOT_EXECUTABLE || log->status == STATUS_NOT_FOUND);
}

static _Noreturn void fail_to_start(Job *job, const char *what, const Behaviour *log) {
    const char *said = log->errors.chars;
    job_fail(job, "cannot start %s: %.*s", what, (int)strcspn(said, "\n"), said);
}

/* sh says "not found" of two files that are plainly there. */
static const char *advice_on_starting(Job *job, const Behaviour *log) {
    const char *cc = job->options->cc;
    const char *name = arena_copy_text(job->arena, cc, strcspn(cc, " \t"));
    const char *path = files_join(job->arena, job->options->home, name);
    const char *blamed = arena_printf(job->arena, "%s: not found", name);
    if (!files_is_regular(path) || !strstr(log->errors.chars, blamed)) return "";
    if (!strchr(name, '/')) return arena_printf(job->arena, "; for the one here, write ./%s", name);
    return "; the file is there, so its interpreter is missing (see its #! line)";
}

static const char *compile_command(Job *job, Arena *arena, const char *name) {
    const char *command = shell_anchor(arena, job->options->cc, job->options->home);
    if (!strstr(command, "{src}")) command = arena_printf(arena, "%s {src}", command);
    command = shell_fill(arena, command, "{src}", arena_printf(arena, "%s.c", name));
    command = shell_fill(arena, command, "{asm}", arena_printf(arena, "%s.s", name));
    return shell_fill(arena, command, "{exe}", arena_printf(arena, "./%s", name));
}

static bool has_contents(const char *path) {
    struct stat found;
    return stat(path, &found) == 0 && S_ISREG(found.st_mode) && found.st_size > 0;
}

/* Compilers older than position-independent executables fail in their own call to gcc. */
static bool failed_in_linker(const Behaviour *log) {
    return strstr(log->errors.chars, "ld returned") ||
           strstr(log->errors.chars, "linker command failed");
}

/* A compiler that exits with 0 may still have said why its assembly is incomplete. */
static void add_linker_log(Build *build, Behaviour log) {
    if (!failed_in_linker(&build->log) && !strstr(build->log.errors.chars, "Assembler messages"))
        text_put(&log.errors, build->log.errors.chars);
    build->log = log;
}

static Behaviour run_linker(Job *job, Arena *arena, const char *linker, const char *folder,
                            const char *name) {
    return run_tool(job, arena, arena_printf(arena, "%s %s.s -o %s", linker, name, name), folder,
                    DEFAULT_TIMEOUT_SECONDS + reference_timeout(job->options));
}

static void link_assembly(Job *job, Arena *arena, const char *name, Build *build) {
    /* A compiler may have 32-bit words on x86-64 too. */
    bool is_wide_code = build->assembly && strstr(build->assembly, "rsp");
    const char *linker =
        job->options->word_bits == 32 && !is_wide_code ? "cc -m32 -no-pie" : "cc -no-pie";
    Behaviour log = run_linker(job, arena, linker, build->folder, name);
    if (was_not_started(&log)) fail_to_start(job, "cc, to link the assembly", &log);
    if (strstr(log.errors.chars, "No space left on device"))
        job_fail(job, "cannot link in %s: the disk is full", job->folder);
    if (strstr(log.errors.chars, "cannot find crt1.o"))
        job_fail(job,
                 "cannot link with %s, whose C library is not installed (for -m32, Debian has it "
                 "in gcc-multilib)",
                 linker);
    bool is_linked = log.end == END_EXIT && log.status == 0;
    if (is_linked && failed_in_linker(&build->log)) build->failure = NULL;
    if (is_linked || build->failure) return;
    bool looks_narrow = job->options->word_bits != 32 && build->assembly &&
                        strstr(build->assembly, "%esp") && !is_wide_code;
    build->failure =
        arena_printf(arena, "%s cannot assemble and link what the compiler wrote%s", linker,
                     looks_narrow ? "; if that is 32-bit code, use --word-size 32" : "");
    add_linker_log(build, log);
}

static void find_executable(Job *job, Arena *arena, const char *name, Build *build) {
    const char *executable = files_join(arena, build->folder, name);
    bool wants_executable = strstr(job->options->cc, "{exe}");
    bool wants_assembly = !wants_executable && strstr(job->options->cc, "{asm}");
    if (!wants_executable && !has_contents(executable)) {
        if (has_contents(arena_printf(arena, "%s.s", executable)))
            link_assembly(job, arena, name, build);
        else if (!wants_assembly)
            rename(files_join(arena, build->folder, "a.out"), executable);
    }
    build->has_executable = has_contents(executable);
    if (build->has_executable && access(executable, X_OK) != 0) chmod(executable, S_IRWXU);
    if (build->has_executable || build->failure) return;
    build->failure = arena_printf(arena, "the compiler exits with 0 but leaves no %s",
                                  wants_executable ? "executable"
                                  : wants_assembly ? "assembly"
                                                   : "executable and no assembly");
}

static const char *read_assembly(Arena *arena, const char *folder, const char *name) {
    enum { MOST_BYTES = 1 << 20 };
    const char *path = arena_printf(arena, "%s/%s.s", folder, name);
    struct stat found;
    Text text;
    bool is_kept = stat(path, &found) == 0 && S_ISREG(found.st_mode) &&
                   found.st_size <= MOST_BYTES && files_read(arena, path, &text);
    return is_kept ? text.chars : NULL;
}

static Build build_once(Job *job, Arena *arena, const Subject *subject, double seconds) {
    Build build = {.folder = subject_install(job, subject)};
    const char *command = compile_command(job, arena, subject->name);
    build.log = run_tool(job, arena, command, build.folder, seconds);
    job->compiles++;
    if (build.log.end != END_EXIT || build.log.status != 0)
        build.failure =
            arena_printf(arena, "the compiler %s", behaviour_describe_end(arena, &build.log));
    if (behaviour_is_endless(&build.log)) return build;
    if (build.log.seconds > job->compile_seconds) job->compile_seconds = build.log.seconds;
    build.assembly = read_assembly(arena, build.folder, subject->name);
    if (build.log.end == END_EXIT) find_executable(job, arena, subject->name, &build);
    return build;
}

/* The line in which sh, Python or Java says that a part of the set-up is missing, or NULL. */
static const char *missing_tool(Arena *arena, const Behaviour *log) {
    static const char *const signs[] = {": not found",
                                        "command not found",
                                        "No module named",
                                        "can't open file",
                                        "Could not find or load main class",
                                        "Unable to access jarfile",
                                        "Cannot run program",
                                        "FileNotFoundError",
                                        "Cannot find module"};
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        const char *line = strstr(log->errors.chars, signs[i]);
        while (line && line > log->errors.chars && line[-1] != '\n') line--;
        if (line) return arena_copy_text(arena, line, strcspn(line, "\n"));
    }
    return was_not_started(log)
               ? arena_copy_text(arena, log->errors.chars, strcspn(log->errors.chars, "\n"))
               : NULL;
}

/* Why the command could build nothing at all, or NULL. A {name} that we do not fill in may be
 * awk's, so it counts only when the build has failed. */
static const char *broken_set_up(Job *job, Arena *arena, const Build *build) {
    if (build->has_executable) return NULL;
    const char *unknown = shell_placeholder(arena, compile_command(job, arena, "p"));
    if (unknown)
        return arena_printf(arena, "%s is no placeholder; there are {src}, {exe} and {asm}",
                            unknown);
    const char *missing = missing_tool(arena, &build->log);
    return missing ? arena_printf(arena, "%s%s", missing, advice_on_starting(job, &build->log))
                   : NULL;
}

Build compiler_build(Job *job, Arena *arena, const Subject *subject, double seconds) {
    Build build = build_once(job, arena, subject, seconds);
    if (!broken_set_up(job, arena, &build)) return build;
    /* A compiler that does start might say such a thing of this program alone. */
    Subject simplest = subject_from_text(job, "simplest", SIMPLEST_PROGRAM);
    Build probe = build_once(job, arena, &simplest, seconds);
    const char *trouble = broken_set_up(job, arena, &probe);
    if (trouble) job_fail(job, "cannot start the compiler: %s", trouble);
    subject_free(&simplest);
    return build;
}

Build compiler_link(Job *job, const Subject *subject, const char *assembly, const char *flags) {
    Arena *arena = job->arena;
    Build build = {.folder = subject_install(job, subject), .is_native = true};
    job_write(job, arena_printf(arena, "%s/%s.s", build.folder, subject->name), assembly,
              strlen(assembly));
    build.log = run_linker(job, arena, arena_printf(arena, "cc -no-pie %s", flags), build.folder,
                           subject->name);
    build.has_executable = build.log.end == END_EXIT && build.log.status == 0;
    if (!build.has_executable)
        build.failure = was_not_started(&build.log) ? "there is no cc to link it"
                                                    : "cc -no-pie cannot link its x86-64 code";
    return build;
}

static const char *run_command(Job *job, Arena *arena, const char *const *argv) {
    const char *runner = shell_anchor(arena, job->options->run, job->options->home);
    Text command = text_new(arena);
    if (!strstr(runner, "{exe}")) runner = arena_printf(arena, "%s {exe}", runner);
    text_put(&command, shell_fill(arena, runner, "{exe}", argv[0]));
    while (*++argv) text_printf(&command, " %s", shell_quote(arena, *argv));
    return command.chars;
}

Behaviour compiler_run(Job *job, Arena *arena, const Subject *subject, const Build *build,
                       Limits limits) {
    Launch launch = {.folder = subject_install(job, subject),
                     .input = subject->input,
                     .argv = subject_argv(arena, subject, &subject->runs.at[0]),
                     .limits = limits};
    files_link_all(build->folder, launch.folder);
    bool has_runner = job->options->run && !build->is_native;
    Behaviour seen = has_runner
                         ? run_shell(job, arena, run_command(job, arena, launch.argv), launch)
                         : process_run(job, arena, &launch);
    files_remove(launch.folder);
    if (has_runner && was_not_started(&seen) &&
        strncmp(seen.errors.chars, "/bin/sh: ", strlen("/bin/sh: ")) == 0)
        fail_to_start(job, "the command of --run", &seen);
    return seen;
}
