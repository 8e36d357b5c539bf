#include "tools/oracle/host/workers.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tools/common/complain.h"
#include "tools/oracle/host/clock.h"
#include "tools/oracle/host/files.h"
#include "tools/oracle/host/interrupt.h"

/* How far the jobs may run ahead of the oldest one that has not ended. */
enum { WINDOW = 4096 };
enum { POLL_MILLISECONDS = 50, STOP_MILLISECONDS = 3000 };

typedef struct {
    Arena arena;
    pid_t process; /* 0 if the worker is idle */
    uint64_t index;
    const char *folder;
} Worker;

typedef struct {
    bool has_ended, is_collected;
    json_t *result;
} Slot;

typedef struct {
    Workers setting;
    Campaign campaign;
    const char *scratch;
    Worker *workers;
    struct pollfd *channels;     /* one for each worker */
    Slot *slots;                 /* by index, modulo WINDOW */
    uint64_t started, collected; /* every job before `collected` has been */
} Pool;

static _Noreturn void become_worker(const Pool *pool, Worker *worker, int channel) {
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    prctl(PR_SET_CHILD_SUBREAPER, 1); /* what a program leaves running becomes ours to end */
    Job job = {.arena = &worker->arena,
               .options = pool->setting.options,
               .folder = worker->folder,
               .channel = channel,
               .deadline = INFINITY};
    job_finish(&job, pool->campaign.work(pool->campaign.context, &job, worker->index));
}

static void retire(Pool *pool, unsigned number) {
    Worker *worker = &pool->workers[number];
    if (worker->process > 0) waitpid(worker->process, NULL, 0);
    if (pool->channels[number].fd >= 0) close(pool->channels[number].fd);
    if (worker->folder) files_remove(worker->folder);
    arena_free(&worker->arena);
    *worker = (Worker){0};
    pool->channels[number].fd = -1;
}

static bool start(Pool *pool, unsigned number) {
    Worker *worker = &pool->workers[number];
    worker->index = pool->started++;
    worker->folder = files_fresh_folder(&worker->arena, pool->scratch, "pmc-oracle");
    if (!worker->folder)
        return complain("cannot make a folder in %s: %s", pool->scratch, strerror(errno));
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) return complain("cannot make a pipe: %s", strerror(errno));
    pool->channels[number].fd = ends[0];
    fflush(NULL);
    worker->process = fork();
    if (worker->process == 0) {
        close(ends[0]);
        become_worker(pool, worker, ends[1]);
    }
    close(ends[1]);
    return worker->process > 0 || complain("cannot start a process: %s", strerror(errno));
}

static bool start_idle_workers(Pool *pool) {
    for (unsigned i = 0; i < pool->setting.count; i++) {
        if (pool->started - pool->collected == WINDOW) break;
        if (pool->workers[i].process) continue;
        if (!pool->campaign.has_job(pool->campaign.context, pool->started)) break;
        if (!start(pool, i)) return false;
    }
    return true;
}

/* A worker writes only as it ends, so reading to the end does not keep the others waiting. */
static json_t *receive(int channel) {
    FILE *stream = fdopen(dup(channel), "r");
    if (!stream) return NULL;
    json_t *result = json_loadf(stream, JSON_ALLOW_NUL, NULL);
    fclose(stream);
    return result;
}

static void take_result(Pool *pool, unsigned number) {
    pool->slots[pool->workers[number].index % WINDOW] =
        (Slot){.has_ended = true, .result = receive(pool->channels[number].fd)};
}

static void await_results(Pool *pool) {
    if (poll(pool->channels, pool->setting.count, POLL_MILLISECONDS) <= 0) return;
    for (unsigned i = 0; i < pool->setting.count; i++) {
        if (!pool->channels[i].revents) continue;
        take_result(pool, i);
        retire(pool, i);
    }
}

static bool collect(Pool *pool, uint64_t index) {
    Slot *slot = &pool->slots[index % WINDOW];
    json_t *result = slot->result;
    const char *fatal = json_string_value(json_object_get(result, "fatal"));
    if (fatal) return complain("%s", fatal);
    *slot = (Slot){.is_collected = true};
    return pool->campaign.collect(pool->campaign.context, index, result);
}

static bool collect_in_order(Pool *pool) {
    const Campaign *campaign = &pool->campaign;
    bool is_in_turn = true;
    for (uint64_t index = pool->collected; index < pool->started; index++) {
        Slot *slot = &pool->slots[index % WINDOW];
        if (!slot->is_collected) {
            bool is_urgent = campaign->is_urgent && campaign->is_urgent(campaign->context, index);
            if (slot->has_ended && (is_in_turn || is_urgent) && !collect(pool, index)) return false;
            is_in_turn &= slot->is_collected || is_urgent;
        }
        if (slot->is_collected && index == pool->collected) {
            *slot = (Slot){0};
            pool->collected++;
        }
    }
    return true;
}

static bool collect_the_rest(Pool *pool) {
    for (uint64_t index = pool->collected; index < pool->started; index++)
        if (pool->slots[index % WINDOW].result && !collect(pool, index)) return false;
    return true;
}

/* A worker that is told to stop ends what it has started. One that does not answer is in our own
 * code, with nothing running below it. */
static void stop_workers(Pool *pool) {
    for (unsigned i = 0; i < pool->setting.count; i++)
        if (pool->workers[i].process > 0) kill(pool->workers[i].process, SIGTERM);
    for (unsigned i = 0; i < pool->setting.count; i++) {
        if (pool->workers[i].process > 0) {
            if (poll(&pool->channels[i], 1, STOP_MILLISECONDS) > 0) take_result(pool, i);
            kill(pool->workers[i].process, SIGKILL);
        }
        retire(pool, i);
    }
}

/* Each worker takes a descriptor of ours, and inherits those of the others. */
static unsigned affordable(unsigned workers) {
    enum { SPARE_DESCRIPTORS = 24 };
    struct rlimit limit;
    if (getrlimit(RLIMIT_NOFILE, &limit) != 0 || limit.rlim_cur >= workers + SPARE_DESCRIPTORS)
        return workers;
    return limit.rlim_cur > SPARE_DESCRIPTORS ? (unsigned)limit.rlim_cur - SPARE_DESCRIPTORS : 1;
}

static bool is_closed(const Pool *pool) {
    return interrupt_pending() ||
           (pool->campaign.closing > 0 && clock_now() > pool->campaign.closing);
}

/* Where no executable can start, each one would look like the compiler's fault. */
static bool check_scratch(const Pool *pool) {
    if (!pool->setting.start_executables || !files_forbids_execution(pool->scratch)) return true;
    return complain(
        "no program can run in %s, which is mounted noexec; set TMPDIR to another folder",
        pool->scratch);
}

bool workers_run(Workers workers, Campaign campaign) {
    Arena arena = {0};
    workers.count = affordable(workers.count);
    const char *scratch = getenv("TMPDIR");
    Pool pool = {.setting = workers,
                 .campaign = campaign,
                 .scratch =
                     files_join(&arena, workers.home, scratch && *scratch ? scratch : "/tmp"),
                 .workers = ARENA_ARRAY(&arena, Worker, workers.count),
                 .channels = ARENA_ARRAY(&arena, struct pollfd, workers.count),
                 .slots = ARENA_ARRAY(&arena, Slot, WINDOW)};
    for (unsigned i = 0; i < workers.count; i++)
        pool.channels[i] = (struct pollfd){.fd = -1, .events = POLLIN};

    bool goes_on = check_scratch(&pool) && start_idle_workers(&pool);
    while (goes_on && pool.collected < pool.started) {
        await_results(&pool);
        if (is_closed(&pool)) break;
        goes_on = collect_in_order(&pool) && start_idle_workers(&pool);
    }
    stop_workers(&pool);
    goes_on = goes_on && collect_the_rest(&pool) && !interrupt_pending();
    for (size_t i = 0; i < WINDOW; i++) json_decref(pool.slots[i].result);
    arena_free(&arena);
    return goes_on;
}
