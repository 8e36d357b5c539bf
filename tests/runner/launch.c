#include "tests/runner/launch.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { TIME_LIMIT_SECONDS = 60 };

/* The program runs in SCRATCH/work, so that it never sees the files that hold its streams. */
static const char *make_scratch(const Expectations *e) {
    const char *temporary = getenv("TMPDIR");
    char *scratch = arena_printf(e->arena, "%s/pmc-test-XXXXXX", temporary ? temporary : "/tmp");
    if (!mkdtemp(scratch)) files_give_up(scratch);
    const char *work = arena_printf(e->arena, "%s/work", scratch);
    if (mkdir(work, S_IRWXU) != 0) files_give_up(work);

    files_copy_into(e->arena, e->program, work);
    Strings beside = files_in(e->arena, files_folder_of(e->arena, e->test));
    for (uint32_t i = 0; i < beside.count; i++)
        if (!files_is_program(beside.at[i])) files_copy_into(e->arena, beside.at[i], work);
    files_write(arena_printf(e->arena, "%s/in", scratch), e->input);
    return scratch;
}

static Strings command_line(const char *pmc_run, const char *const *options,
                            const Expectations *e) {
    Strings words = {0};
    LIST_PUSH(e->arena, &words, pmc_run);
    while (*options) LIST_PUSH(e->arena, &words, *options++);
    if (e->stuck_rule) LIST_PUSH(e->arena, &words, "--result=../result");
    for (uint32_t i = 0; i < e->options.count; i++) LIST_PUSH(e->arena, &words, e->options.at[i]);
    LIST_PUSH(e->arena, &words, basename(e->program));
    for (uint32_t i = 0; i < e->arguments.count; i++)
        LIST_PUSH(e->arena, &words, e->arguments.at[i]);
    LIST_PUSH(e->arena, &words, NULL);
    return words;
}

static void redirect(int descriptor, const char *path, int flags) {
    int opened = open(path, flags, S_IRUSR | S_IWUSR);
    if (opened < 0 || dup2(opened, descriptor) < 0) files_give_up(path);
    if (opened != descriptor) close(opened);
}

static _Noreturn void become(Strings command, const char *scratch, const Expectations *e) {
    setpgid(0, 0);
    if (chdir(scratch) != 0 || chdir("work") != 0) files_give_up(scratch);
    redirect(STDIN_FILENO, "../in", O_RDONLY);
    redirect(STDOUT_FILENO, "../out", O_WRONLY | O_CREAT | O_APPEND);
    redirect(STDERR_FILENO, "../err", O_WRONLY | O_CREAT | O_APPEND);
    /* A shell ignores some signals in a background job, and the program would inherit that. */
    for (int number = 1; number < SIGRTMIN; number++) signal(number, SIG_DFL);
    for (uint32_t i = 0; i < e->environment.count; i++) putenv((char *)e->environment.at[i]);
    execv(command.at[0], (char *const *)command.at);
    files_give_up(command.at[0]);
}

static void interrupt_the_wait(int signal_number) { (void)signal_number; }

static void await(pid_t child, Run *run) {
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = interrupt_the_wait}, NULL);
    alarm(TIME_LIMIT_SECONDS);
    siginfo_t ending = {0};
    run->timed_out = waitid(P_PID, (id_t)child, &ending, WEXITED | WNOWAIT) != 0;
    alarm(0);
    kill(-child, SIGKILL);
    waitpid(child, NULL, 0);
    run->was_killed = ending.si_code != CLD_EXITED;
    run->status = ending.si_status + (run->was_killed ? 128 : 0);
}

/* When a run ends more than 64 MiB down a stack, ASan says in three lines that it will not clear
 * the red zones there. That is no fault, as fiber_destroy clears them, and no option silences it.
 */
static void drop_notice_of_deep_stack(Text *errors) {
    char *start = strstr(errors->chars, "==WARNING: ASan is ignoring requested __asan_handle_no");
    char *end = start;
    for (int line = 0; line < 3 && end; line++) end = strchr(end + 1, '\n');
    if (!end) return;
    while (start > errors->chars && strchr("=0123456789", start[-1])) start--; /* "==PID" */
    size_t rest = errors->length - (size_t)(end + 1 - errors->chars);
    memmove(start, end + 1, rest);
    text_truncate(errors, (size_t)(start - errors->chars) + rest);
}

Run launch(const char *pmc_run, const char *const *options, const Expectations *e) {
    Arena *arena = e->arena;
    const char *scratch = make_scratch(e);
    pid_t child = fork();
    if (child < 0) files_give_up("fork");
    if (child == 0) become(command_line(pmc_run, options, e), scratch, e);

    Run run = {.result = text_new(arena)};
    await(child, &run);
    run.output = files_read(arena, arena_printf(arena, "%s/out", scratch));
    run.errors = files_read(arena, arena_printf(arena, "%s/err", scratch));
    drop_notice_of_deep_stack(&run.errors);
    files_append_to(&run.result, arena_printf(arena, "%s/result", scratch));
    files_remove(scratch);
    return run;
}
