/* What a run may do to the process that embeds it: nothing lasting, and in the sandbox nothing. */
#include "tests/unit/unit.h"

#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "runtime/library/table.h"
#include "tests/unit/run_text.h"

static void assert_exits_with(const char *text, PmcOptions options, int status) {
    Ran ran = run_text(text, options);
    assert_int_equal(ran.outcome, PMC_EXIT);
    assert_int_equal(ran.status, status);
}

/* The status, as wait gives it, of a child process that exits with the result of `action`. */
static int status_of_child(int (*action)(void)) {
    pid_t child = fork();
    if (child == 0) _exit(action());
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    return status;
}

static void the_sandbox_hides_the_environment_and_the_ids(void **state) {
    (void)state;
    unsigned hidden = PMC_USED_PROCESS_IDS | PMC_USED_ENVIRONMENT;
    for (size_t i = 0; i < library_prelude()->function_count; i++)
        if ((library_signatures[i].used & hidden) && library_signatures[i].safety == SAFE)
            assert_string_equal(library_functions[i].name, "isatty");
}

static void a_run_says_what_it_depended_on(void **state) {
    (void)state;
    static const struct {
        const char *text;
        unsigned used;
    } cases[] = {
        {"int main() { write(1, sbrk(8), 0); }", 0},
        {"int main() { time(0); }", PMC_USED_TIME},
        {"int main() { getpid(); }", PMC_USED_PROCESS_IDS},
        {"int main() { int t; pthread_create(&t, 0, abs, 0); }", PMC_USED_THREADS},
        {"int main() { system(0); }", PMC_USED_PROCESSES},
        {"int main() { signal(SIGUSR1, SIG_IGN); }", PMC_USED_SIGNALS},
        {"int main() { getenv(\"HOME\"); }", PMC_USED_ENVIRONMENT},
        {"int main() { access(\"/\", F_OK); }", PMC_USED_FILES},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_int_equal(run_text(cases[i].text, (PmcOptions){0}).used, cases[i].used);
}

/* In each call, BAD stands for one pointer, and `ok` for a zeroed block. */
static const char *const CALLS_WITH_POINTERS[] = {
    "read(0, BAD, 1)",
    "write(1, BAD, 1)",
    "pipe(BAD)",
    "open(BAD, 0)",
    "mkstemp(BAD)",
    "link(ok, BAD)",
    "getcwd(BAD, 8)",
    "getenv(BAD)",
    "putenv(BAD)",
    "setenv(ok, BAD, 1)",
    "wait(BAD)",
    "waitpid(-1, BAD, 0)",
    "system(BAD)",
    "popen(BAD, ok)",
    "pclose(BAD)",
    "execl(ok, ok, BAD, 0)",
    "execle(ok, ok, 0, BAD)",
    "execlp(ok, BAD, 0)",
    "execv(ok, BAD)",
    "execvp(ok, (*ok = BAD, ok))",
    "execve(ok, ok, BAD)",
    "signal(SIGUSR1, BAD)",
    "time(BAD)",
    "gettimeofday(BAD, 0)",
    "gettimeofday(ok, BAD)",
    "clock_gettime(0, BAD)",
    "nanosleep(BAD, 0)",
    "pthread_create(BAD, 0, abs, 0)",
    "pthread_create(ok, BAD, abs, 0)",
    "pthread_create(ok, 0, BAD, 0)",
    "pthread_join(0, BAD)",
    "pthread_attr_init(BAD)",
    "pthread_attr_setdetachstate(BAD, 0)",
    "pthread_attr_setstacksize(BAD, 0)",
    "pthread_attr_destroy(BAD)",
    "pthread_mutexattr_init(BAD)",
    "pthread_mutexattr_settype(BAD, 0)",
    "pthread_mutex_init(BAD, 0)",
    "pthread_mutex_init(ok, BAD)",
    "pthread_mutex_lock(BAD)",
    "pthread_mutex_trylock(BAD)",
    "pthread_mutex_timedlock(ok, BAD)",
    "pthread_mutex_unlock(BAD)",
    "pthread_mutex_destroy(BAD)",
    "pthread_cond_signal(BAD)",
    "pthread_cond_wait(BAD, ok)",
    "pthread_cond_wait(ok, BAD)",
    "pthread_cond_timedwait(ok, ok, BAD)",
    "sem_init(BAD, 0, 0)",
    "sem_wait(BAD)",
    "sem_post(BAD)",
    "sem_getvalue(ok, BAD)",
    "pthread_barrier_init(BAD, 0, 1)",
    "pthread_barrier_wait(BAD)",
};

static void a_freed_pointer_never_reaches_the_host(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(CALLS_WITH_POINTERS); i++) {
        char text[200];
        snprintf(text, sizeof text,
                 "int main() { int ok = calloc(8, 8); int BAD = calloc(8, 8); free(BAD); %s; }",
                 CALLS_WITH_POINTERS[i]);
        Ran ran = run_text(text, (PmcOptions){0});
        if (ran.outcome != PMC_STUCK || !strstr(ran.message, "freed"))
            fail_msg("%s gives \"%s\"", CALLS_WITH_POINTERS[i], ran.message);
    }
}

static void signals_are_put_back(void **state) {
    (void)state;
    signal(SIGUSR1, SIG_IGN);
    assert_exits_with("int was; int leave(int s) { exit(was); }"
                      "int main() { was = signal(SIGUSR1, leave); alarm(100); raise(SIGUSR1); }",
                      (PmcOptions){0}, 1);
    assert_int_equal(alarm(0), 0);
    assert_true(signal(SIGUSR1, SIG_DFL) == SIG_IGN);
    sigset_t blocked;
    sigprocmask(SIG_BLOCK, NULL, &blocked);
    assert_false(sigismember(&blocked, SIGUSR1));
}

static int signalled_after_the_run(void) {
    run_text("int main() { signal(SIGUSR1, abs); }", (PmcOptions){.ends_process = true});
    raise(SIGUSR1);
    return 0;
}

static void a_late_signal_does_not_kill_a_process_that_handled_it(void **state) {
    (void)state;
    assert_int_equal(status_of_child(signalled_after_the_run), 0);
}

static void descriptors_folder_and_environment_are_put_back(void **state) {
    (void)state;
    char before[PATH_MAX], after[PATH_MAX];
    assert_non_null(getcwd(before, sizeof before));
    Ran ran = run_text("int main() { chdir(\"/\"); putenv(\"PMC_SET=1\"); return dup(2); }",
                       (PmcOptions){0});
    assert_true(ran.status > STDERR_FILENO);
    assert_int_equal(fcntl(ran.status, F_GETFD), -1);
    assert_non_null(getcwd(after, sizeof after));
    assert_string_equal(before, after);
    assert_null(getenv("PMC_SET"));
}

static void descriptors_0_and_1_are_the_embedders_streams(void **state) {
    (void)state;
    char given[] = "hello", written[16] = "";
    FILE *input = fmemopen(given, strlen(given), "r");
    FILE *output = fmemopen(written, sizeof written, "w");
    assert_exits_with("int main() { int b = malloc(8); return write(1, b, read(0, b, 8)); }",
                      (PmcOptions){.input = input, .output = output}, 5);
    fclose(input);
    fclose(output);
    assert_string_equal(written, "hello");
}

/* NOLINTNEXTLINE(readability-non-const-parameter): fopencookie fixes the type */
static ssize_t fault(void *cookie, char *bytes, size_t size) {
    (void)cookie, (void)bytes, (void)size;
    __builtin_trap();
}

static int fault_under_a_handler(void) {
    alarm(10);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0});
    FILE *input = fopencookie(NULL, "r", (cookie_io_functions_t){.read = fault});
    const char *text = "int ignore(int s) {}"
                       "int main() { signal(SIGILL, ignore); read(0, malloc(1), 1); }";
    return run_text(text, (PmcOptions){.input = input}).status;
}

static void a_fault_of_the_host_kills_it_despite_a_handler(void **state) {
    (void)state;
    int status = status_of_child(fault_under_a_handler);
    assert_true(WIFSIGNALED(status));
    assert_int_not_equal(WTERMSIG(status), SIGALRM);
}

static int threads_and_heap_in_256_mib(void) {
    setrlimit(RLIMIT_AS, &(struct rlimit){256 << 20, 256 << 20});
    const char *text = "int main() { int t;"
                       "  for (int i = 0; i < 20; i++) assert(!pthread_create(&t, 0, pause, 0));"
                       "  return malloc(100 << 20) ? 7 : 0; }";
    return run_text(text, (PmcOptions){0}).status;
}

static int no_room_for_a_stack(void) {
    setrlimit(RLIMIT_DATA, &(struct rlimit){2 << 20, 2 << 20});
    Ran ran = run_text("int main() {}", (PmcOptions){0});
    return strstr(ran.message, "stack") ? ran.status : 0;
}

static void stacks_fit_under_a_limit_on_memory(void **state) {
    (void)state;
    if (UNDER_ASAN) skip(); /* it reserves terabytes for itself */
    assert_int_equal(status_of_child(threads_and_heap_in_256_mib), W_EXITCODE(7, 0));
    assert_int_equal(status_of_child(no_room_for_a_stack), W_EXITCODE(STATUS_BUDGET, 0));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(stacks_fit_under_a_limit_on_memory),
        cmocka_unit_test(the_sandbox_hides_the_environment_and_the_ids),
        cmocka_unit_test(a_run_says_what_it_depended_on),
        cmocka_unit_test(a_freed_pointer_never_reaches_the_host),
        cmocka_unit_test(signals_are_put_back),
        cmocka_unit_test(a_late_signal_does_not_kill_a_process_that_handled_it),
        cmocka_unit_test(descriptors_folder_and_environment_are_put_back),
        cmocka_unit_test(descriptors_0_and_1_are_the_embedders_streams),
        cmocka_unit_test(a_fault_of_the_host_kills_it_despite_a_handler),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
