#include "tools/oracle/host/process.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tools/oracle/host/clock.h"
#include "tools/oracle/host/files.h"
#include "tools/oracle/host/interrupt.h"

enum { STREAMS = 2, READ_BYTES = 64 << 10, STACK_BYTES = 8 << 20 };
enum { SHORTEST_NAP_NANOSECONDS = 200000, LONGEST_NAP_NANOSECONDS = 20000000 };

/* How long a child of the first process may go on writing after that one has ended. */
static const double grace_seconds = 0.2;

typedef struct {
    pid_t process;
    struct pollfd pipes[STREAMS];
    Limits limits;
    double started;
    const char *folder; /* whose size is watched, or NULL */
    double measured;    /* when it last was */
    Behaviour seen;
} Watch;

void *process_share(Job *job, size_t size) {
    void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED) job_fail(job, "cannot map memory: %s", strerror(errno));
    return memory;
}

static void set_limit(__rlimit_resource_t resource, rlim_t wanted) {
    struct rlimit limit;
    getrlimit(resource, &limit);
    limit.rlim_cur = wanted < limit.rlim_max ? wanted : limit.rlim_max;
    setrlimit(resource, &limit);
}

/* LC_ALL would override LC_MESSAGES. The encoding stays, since a tool's paths depend on it. */
static void ask_for_english(void) {
    const char *all = getenv("LC_ALL");
    if (all && *all) setenv("LC_CTYPE", all, true);
    unsetenv("LC_ALL");
    unsetenv("LANGUAGE");
    setenv("LC_MESSAGES", "C", true);
}

/* With fixed addresses, a miscompiled program goes wrong in the same way each time. */
static void confine(const Job *job, bool is_tool) {
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    personality(ADDR_NO_RANDOMIZE);
    set_limit(RLIMIT_CORE, 0);
    set_limit(RLIMIT_STACK, STACK_BYTES);
    if (is_tool)
        ask_for_english();
    else
        set_limit(RLIMIT_FSIZE, (rlim_t)MAX_FILE_MEBIBYTES << 20);
    setenv("TMPDIR", job->folder, true);
    interrupt_release();
}

static _Noreturn void become_child(const Job *job, const Launch *launch, const int *descriptors,
                                   int *error) {
    confine(job, launch->is_tool);
    for (int i = 0; i <= STREAMS; i++) dup2(descriptors[i], i);
    closefrom(STREAMS + 1);
    if (chdir(launch->folder) == 0) {
        if (launch->function) _exit(launch->function(launch->context));
        execv(launch->argv[0], (char *const *)launch->argv);
    }
    *error = errno;
    _exit(EXIT_FAILURE);
}

static void spawn(Job *job, const Launch *launch, Watch *watch, int *error) {
    const char *input = launch->input ? launch->input : "/dev/null";
    int descriptors[1 + STREAMS] = {open(input, O_RDONLY)};
    if (descriptors[0] < 0) job_fail(job, "cannot read %s: %s", input, strerror(errno));
    for (int i = 0; i < STREAMS; i++) {
        int ends[2];
        if (pipe(ends) != 0) job_fail(job, "cannot make a pipe: %s", strerror(errno));
        watch->pipes[i] = (struct pollfd){.fd = ends[0], .events = POLLIN};
        descriptors[1 + i] = ends[1];
    }
    watch->process = fork();
    if (watch->process < 0) job_fail(job, "cannot start a process: %s", strerror(errno));
    if (watch->process == 0) become_child(job, launch, descriptors, error);
    setpgid(watch->process, watch->process);
    for (int i = 0; i <= STREAMS; i++) close(descriptors[i]);
}

static void close_pipe(struct pollfd *pipe) {
    if (pipe->fd >= 0) close(pipe->fd);
    pipe->fd = -1;
}

static bool has_open_pipe(const Watch *watch) {
    return watch->pipes[0].fd >= 0 || watch->pipes[1].fd >= 0;
}

/* Gives false if nothing came within the nap. */
static bool read_pipes(Watch *watch, long nap) {
    if (ppoll(watch->pipes, STREAMS, &(struct timespec){.tv_nsec = nap}, NULL) <= 0) return false;
    for (int i = 0; i < STREAMS; i++) {
        if (!watch->pipes[i].revents) continue;
        char block[READ_BYTES];
        ssize_t size = read(watch->pipes[i].fd, block, sizeof block);
        Text *text = i == 0 ? &watch->seen.output : &watch->seen.errors;
        if (size > 0)
            text_append(text, block, (size_t)size);
        else
            close_pipe(&watch->pipes[i]);
        if (text->length > watch->limits.bytes) watch->seen.end = END_FLOOD;
    }
    return true;
}

/* The process is left unreaped, so that its number, which is its group's, cannot be used again. */
static bool has_ended(pid_t process) {
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)process, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid;
}

static bool is_out_of_time(const Watch *watch) {
    if (clock_now() - watch->started > watch->limits.seconds) return true;
    clockid_t clock;
    return watch->limits.processor_seconds > 0 &&
           clock_getcpuclockid(watch->process, &clock) == 0 &&
           clock_read(clock) > watch->limits.processor_seconds;
}

static bool has_filled_folder(Watch *watch) {
    static const double interval_seconds = 0.25;
    if (!watch->folder || clock_now() - watch->measured < interval_seconds) return false;
    watch->measured = clock_now();
    return files_largest(watch->folder) > (uint64_t)MAX_FILE_MEBIBYTES << 20;
}

static void follow(Watch *watch) {
    for (long nap = SHORTEST_NAP_NANOSECONDS; !has_ended(watch->process);) {
        if (is_out_of_time(watch)) watch->seen.end = END_TIMEOUT;
        if (has_filled_folder(watch)) watch->seen.end = END_FLOOD;
        if (watch->seen.end != END_EXIT || interrupt_pending()) return;
        bool is_silent = !has_open_pipe(watch); /* so nothing will wake us when it ends */
        read_pipes(watch, is_silent ? nap : LONGEST_NAP_NANOSECONDS);
        if (is_silent && nap < LONGEST_NAP_NANOSECONDS) nap *= 2;
    }
    double give_up = clock_now() + grace_seconds;
    while (has_open_pipe(watch) && watch->seen.end == END_EXIT) {
        bool is_last = clock_now() > give_up;
        if (is_last) kill(-watch->process, SIGKILL);
        if (!read_pipes(watch, LONGEST_NAP_NANOSECONDS) && is_last) return;
        if (clock_now() > give_up + watch->limits.seconds) return;
    }
}

static pid_t parent_of(Arena *arena, const char *process) {
    Text status;
    if (!files_read(arena, arena_printf(arena, "/proc/%s/status", process), &status)) return 0;
    const char *field = strstr(status.chars, "\nPPid:");
    return field ? (pid_t)strtol(strchr(field, ':') + 1, NULL, 10) : 0;
}

static bool kill_our_children(void) {
    Arena arena = {0};
    Strings entries = {0};
    bool has_killed = false;
    files_list(&arena, "/proc", &entries);
    for (uint32_t i = 0; i < entries.count; i++) {
        pid_t process = (pid_t)strtol(entries.at[i], NULL, 10);
        if (process > 0 && parent_of(&arena, entries.at[i]) == getpid())
            has_killed |= kill(process, SIGKILL) == 0;
    }
    arena_free(&arena);
    return has_killed;
}

/* Those that left the group were handed to us, the subreaper, when their parents ended. */
static void end_stragglers(void) {
    for (pid_t reaped; (reaped = waitpid(-1, NULL, WNOHANG)) >= 0;) {
        if (reaped > 0) continue;
        if (!kill_our_children()) return;
        waitpid(-1, NULL, 0);
    }
}

static double seconds_of(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec * 1e-6;
}

static void reap(Watch *watch) {
    kill(-watch->process, SIGKILL);
    kill(watch->process, SIGKILL);
    int status = 0;
    struct rusage usage = {0};
    wait4(watch->process, &status, 0, &usage);
    end_stragglers();
    for (int i = 0; i < STREAMS; i++) close_pipe(&watch->pipes[i]);

    Behaviour *seen = &watch->seen;
    seen->seconds = clock_now() - watch->started;
    seen->processor_seconds = seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime);
    if (seen->end != END_EXIT) return;
    if (WIFSIGNALED(status)) seen->end = END_SIGNAL;
    seen->status =
        WIFSIGNALED(status) ? SIGNAL_STATUS_BASE + WTERMSIG(status) : WEXITSTATUS(status);
}

Behaviour process_run(Job *job, Arena *arena, const Launch *launch) {
    job_heed_interrupt(job);
    int *error = process_share(job, sizeof *error);
    Watch watch = {.limits = launch->limits,
                   .started = clock_now(),
                   .folder = launch->is_tool ? launch->folder : NULL,
                   .measured = clock_now(),
                   .seen = {.output = text_new(arena), .errors = text_new(arena)}};
    spawn(job, launch, &watch, error);
    follow(&watch);
    reap(&watch);
    job_heed_interrupt(job);
    if (*error) {
        watch.seen.end = END_UNSTARTED;
        watch.seen.status = *error;
    }
    munmap(error, sizeof *error);
    return watch.seen;
}
